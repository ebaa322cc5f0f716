#include "generate/random.hpp"

// Random123 has no 64-bit multiplication of its own for machines without a 128-bit type.
#ifndef __SIZEOF_INT128__
#define R123_USE_MULHILO64_C99 1
#endif
#include <Random123/philox.h>

namespace tenua {

std::uint64_t random_bits(std::uint64_t seed, std::uint64_t index, std::uint64_t round) {
  return r123::Philox4x64()({{index, round, 0, 0}}, {{seed, 0}})[0];
}

}  // namespace tenua
