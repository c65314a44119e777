#include "smallx/verify/verdict.hpp"

#include <array>

namespace smallx::verify {

std::string to_string(Verdict verdict) {
  return std::array{"holds", "refuted", "undecided"}.at(static_cast<std::size_t>(verdict));
}

std::string to_string(Mode mode) {
  return std::array{"exact", "modular", "ball", "numeric"}.at(static_cast<std::size_t>(mode));
}

}  // namespace smallx::verify
