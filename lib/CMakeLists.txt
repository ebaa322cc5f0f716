find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
tenua_find_library(hwy hwy/highway.h REQUIRED)
tenua_find_library(utf8proc utf8proc.h REQUIRED)
tenua_find_library(re2 re2/re2.h REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

# Found by pattern, so that a new algorithm, generator or notation needs no line here.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(tenua STATIC ${sources})
tenua_cold_sources(stats/tables/*.cpp stats/plots/*.cpp)
add_library(tenua::tenua ALIAS tenua)
target_compile_features(tenua PUBLIC cxx_std_20)
target_include_directories(tenua
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(tenua SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})
target_link_libraries(tenua PRIVATE Threads::Threads fmt::fmt tenua::hwy tenua::utf8proc tenua::re2)

# The library with its private headers, for the tools and tests.
add_library(tenua-internal INTERFACE)
target_include_directories(tenua-internal INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(tenua-internal INTERFACE tenua fmt::fmt Threads::Threads)
