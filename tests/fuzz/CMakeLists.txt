# The targets are built for the unit tests too, which run them on their seeds.
add_library(fuzz-targets STATIC)
tenua_add_sources(fuzz-targets FOLDERS . EXCEPT "main\\.cpp$")
target_include_directories(fuzz-targets PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(fuzz-targets PRIVATE tenua-internal)

if(TENUA_BUILD_FUZZ)
  add_executable(fuzzer main.cpp)
  target_link_libraries(fuzzer PRIVATE fuzz-targets -fsanitize=fuzzer)
else()
  add_library(fuzz-main OBJECT main.cpp)  # so that every build sees it compile
  target_compile_options(fuzz-targets PRIVATE -O0)
endif()
