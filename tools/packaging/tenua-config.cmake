# find_package(tenua) gives the libraries tenua::tenua and tenua::filter, and the tools as
# tenua::tenua-gen and so on. The libraries are static, so theirs must be found too.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(fmt)
find_dependency(spdlog)

include(${CMAKE_CURRENT_LIST_DIR}/find-library.cmake)
tenua_find_library(hwy hwy/highway.h)
tenua_find_library(utf8proc utf8proc.h)
tenua_find_library(re2 re2/re2.h)
if(NOT TARGET tenua::hwy OR NOT TARGET tenua::utf8proc OR NOT TARGET tenua::re2)
  set(tenua_FOUND FALSE)
  set(tenua_NOT_FOUND_MESSAGE
      "TENUA needs Highway, utf8proc and RE2 (libhwy-dev, libutf8proc-dev, libre2-dev).")
  return()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/tenua-targets.cmake)
