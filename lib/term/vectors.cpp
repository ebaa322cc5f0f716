#include "term/vectors.hpp"

#include <cstdlib>
#include <string_view>

namespace tenua {

Vectors widest_vectors() {
#if defined(__x86_64__)
  const char* setting = std::getenv("TENUA_VECTORS");
  const std::string_view ceiling = setting == nullptr ? "" : setting;
  __builtin_cpu_init();
  const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                        __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
  const bool has_avx512 = __builtin_cpu_supports("avx512bw") &&
                          __builtin_cpu_supports("avx512dq") &&
                          __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512cd");
  if (has_avx2 && ceiling != "baseline")
    return has_avx512 && ceiling != "avx2" ? Vectors::avx512 : Vectors::avx2;
#endif
  return Vectors::baseline;
}

}  // namespace tenua
