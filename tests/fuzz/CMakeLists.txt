# The targets are built for the unit tests too, which run them on their seeds. As an archive, it
# gives those only what they call, so main.cpp is compiled everywhere and linked for the fuzzer.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(fuzz-targets STATIC ${sources})
target_include_directories(fuzz-targets PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(fuzz-targets PRIVATE tenua-internal)

if(TENUA_BUILD_FUZZ)
  add_executable(fuzzer main.cpp)
  target_link_libraries(fuzzer PRIVATE fuzz-targets -fsanitize=fuzzer)
else()
  target_compile_options(fuzz-targets PRIVATE -O0)
endif()
