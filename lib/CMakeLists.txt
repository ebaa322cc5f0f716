find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
tenua_require_version(fmt ${fmt_VERSION} 9.1)
tenua_find_library(hwy hwy/highway.h REQUIRED)
tenua_require_header_version(Highway 1.0.3 HWY_
  ${TENUA_hwy_INCLUDE_DIR}/hwy/highway.h ${TENUA_hwy_INCLUDE_DIR}/hwy/base.h)
tenua_find_library(utf8proc utf8proc.h REQUIRED)
tenua_require_header_version(utf8proc 2.8 UTF8PROC_VERSION_ ${TENUA_utf8proc_INCLUDE_DIR}/utf8proc.h)
tenua_find_library(re2 re2/re2.h REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)
find_path(BOOST_INCLUDE_DIR boost/multiprecision/cpp_int.hpp REQUIRED)

add_library(tenua STATIC)
tenua_add_sources(tenua RECURSE FOLDERS . COLD
  "stats/(tables|plots|tally/(state|shards|rows|ratio))|diagnose/|shrink/records|explain/explain")
tenua_precompile(tenua)
add_library(tenua::tenua ALIAS tenua)
target_compile_features(tenua PUBLIC cxx_std_20)
target_include_directories(tenua
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(tenua SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR} ${BOOST_INCLUDE_DIR})
target_link_libraries(tenua PRIVATE Threads::Threads fmt::fmt tenua::hwy tenua::utf8proc tenua::re2)

# The library with its private headers, for the tools and tests.
add_library(tenua-internal INTERFACE)
target_include_directories(tenua-internal INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(tenua-internal INTERFACE tenua fmt::fmt Threads::Threads)
