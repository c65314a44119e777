// A bit mixer, for hashes and for random values that are the same on every platform.
#pragma once

#include <cstdint>

namespace smallx {

/// The SplitMix64 function of Steele, Lea and Flood: a bijection whose outputs look independent.
constexpr std::uint64_t mix_bits(std::uint64_t bits) {
  bits += 0x9E3779B97F4A7C15;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  return bits ^ (bits >> 31);
}

}  // namespace smallx
