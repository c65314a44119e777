#include "verify/claims/catalogue.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <tuple>

#include "proof/script.hpp"
#include "verify/claims/analytic_claims.hpp"
#include "verify/claims/series_claims.hpp"
#include "verify/claims/splitting_claims.hpp"

namespace smallx::verify {
namespace {

using PlaceInPaper = std::tuple<std::string, int, std::string>;

PlaceInPaper place_in_paper(const Claim& claim) {
  const std::string& id = claim.description.id;
  const std::size_t dot = id.find('.');
  return {id.substr(0, dot), std::stoi(id.substr(dot + 1)), id};
}

/// The verdict stays that of the finite check.
Claim pointing_to_proof(const Claim& claim) {
  return {claim.description,
          [claim](const Settings& settings) {
            Finding finding = claim.check(settings);
            if (finding.verdict != Verdict::holds) return finding;
            if (!finding.note.empty()) finding.note += "; ";
            finding.note += "for all orders, see Theorem " + claim.description.id + " of smallx prove";
            return finding;
          },
          claim.poles_needed, claim.seconds};
}

}  // namespace

ClaimDescription as_reading(ClaimDescription claim) {
  claim.expected = Verdict::refuted;
  return claim;
}

ClaimDescription as_misprint(ClaimDescription claim) {
  claim.expected = Verdict::refuted;
  claim.is_misprint = true;
  return claim;
}

std::vector<Claim> joined_claims(const std::vector<std::vector<Claim>>& groups) {
  std::vector<Claim> claims;
  for (const auto& group : groups) claims.insert(claims.end(), group.begin(), group.end());
  return claims;
}

std::vector<Claim> all_claims(const SharedSource& source) {
  const std::vector<Claim> unordered =
      joined_claims({series_claims(source), analytic_claims(), splitting_claims()});
  std::multimap<PlaceInPaper, const Claim*> ordered;
  for (const Claim& claim : unordered) ordered.emplace(place_in_paper(claim), &claim);
  std::vector<Claim> claims;
  claims.reserve(ordered.size());
  const std::vector<proof::Section> theorems = proof::read_script().theorems;
  for (const auto& [place, claim] : ordered) {
    const bool has_theorem = std::ranges::count(theorems, claim->description.id, &proof::Section::id) > 0;
    claims.push_back(has_theorem ? pointing_to_proof(*claim) : *claim);
  }
  return claims;
}

}  // namespace smallx::verify
