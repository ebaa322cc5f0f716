// Picks, when the program runs, one of the versions of a function that Highway has compiled for
// each instruction set. Include this before any Highway header.
//
// Highway has a dispatcher of its own, but that needs its shared library. Version 1.0.3 of it
// calibrates a timer at every start, which takes milliseconds and dies under Valgrind.
#pragma once

#include <cstdint>

#if defined(__x86_64__)
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SSE4)
#if defined(__AVX512VBMI2__) && !defined(HWY_WANT_AVX3_DL)
#define HWY_WANT_AVX3_DL  // -march=native may make it the baseline, which Highway 1.0.3 overlooks
#endif
#define TENUA_BEST_VERSION(function) \
  best_version(HWY_CHOOSE_AVX3(function), HWY_CHOOSE_AVX2(function), &HWY_STATIC_DISPATCH(function))
#else
#define HWY_COMPILE_ONLY_STATIC
#define TENUA_BEST_VERSION(function) &HWY_STATIC_DISPATCH(function)
#endif

namespace tenua {

enum class Vectors : std::uint8_t { baseline, avx2, avx512 };

// The widest that this processor has. TENUA_VECTORS=avx2 or TENUA_VECTORS=baseline in the
// environment sets a ceiling, so that every version can be tested.
Vectors widest_vectors();

// A version that was not compiled is nullptr.
template <class Avx512, class Avx2, class Function>
Function best_version(Avx512 avx512, Avx2 avx2, Function baseline) {
  const Function widest = avx512;
  const Function wide = avx2;
  if (widest != nullptr && widest_vectors() >= Vectors::avx512) return widest;
  return wide != nullptr && widest_vectors() >= Vectors::avx2 ? wide : baseline;
}

}  // namespace tenua
