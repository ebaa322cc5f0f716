add_executable(bench-unify bench_unify.cpp)
set_target_properties(bench-unify PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(bench-unify PRIVATE tenua-internal)
