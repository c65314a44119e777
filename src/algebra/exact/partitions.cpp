#include "algebra/exact/partitions.hpp"

#include "support/job.hpp"

namespace smallx {

Partitions::Partitions(AllowedParts parts, int max_weight)
    : starts_(max_weight + 2, std::vector<std::size_t>(max_weight + 1, 0)),
      weights_{0},
      part_counts_{0},
      link_starts_{0, 0} {
  for (int w = 1; w <= max_weight + 1; ++w) {
    for (int part = 0; part <= max_weight; ++part) {
      checkpoint();
      starts_[w][part] = size();
      const bool allowed = part >= parts.smallest && (part - parts.smallest) % parts.step == 0;
      if (!allowed || part > w || w > max_weight) continue;
      for (auto tail = starts_[w - part][part]; tail < first_of_weight(w - part + 1); ++tail)
        append(part, tail);
    }
  }
}

std::size_t Partitions::with_smallest(int part, std::size_t tail) const {
  return starts_[weight(tail) + part][part] + (tail - starts_[weight(tail)][part]);
}

void Partitions::append(int part, std::size_t tail) {
  const std::size_t own = links_.size();
  links_.push_back({static_cast<std::uint32_t>(tail), static_cast<std::uint16_t>(part), 1});
  for (std::size_t i = link_starts_[tail]; i < link_starts_[tail + 1]; ++i) {
    Link link = links_[i];
    if (link.part == part) {
      links_[own].multiplicity += link.multiplicity;
    } else {
      link.without = with_smallest(part, link.without);
      links_.push_back(link);
    }
  }
  link_starts_.push_back(links_.size());
  weights_.push_back(weight(tail) + part);
  part_counts_.push_back(part_count(tail) + 1);
}

Monomial Partitions::monomial(std::size_t number) const {
  Monomial factors;
  factors.reserve(links(number).size());
  for (const Link& link : links(number)) factors.push_back({link.part, link.multiplicity});
  return factors;
}

std::size_t Partitions::number_of(const Monomial& monomial) const {
  std::size_t number = 0;
  for (auto factor = monomial.rbegin(); factor != monomial.rend(); ++factor) {
    for (int i = 0; i < factor->power; ++i) number = with_smallest(factor->constant, number);
  }
  return number;
}

}  // namespace smallx
