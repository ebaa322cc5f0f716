find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_program(BATS bats REQUIRED)

add_executable(unit-tests)
tenua_add_sources(unit-tests RECURSE FOLDERS unit)
set_target_properties(unit-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(unit-tests PRIVATE tenua-internal fuzz-targets GTest::gtest_main GTest::gmock
                                         rapidcheck)
target_include_directories(unit-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(unit-tests PRIVATE TENUA_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
# The tests' own code is not worth the optimiser's time.
target_compile_options(unit-tests PRIVATE -O0)
tenua_precompile(unit-tests UNOPTIMISED HEADERS gtest/gtest.h gmock/gmock.h rapidcheck.h)
include(GoogleTest)
gtest_discover_tests(unit-tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit TIMEOUT 300)

file(GLOB scripts CONFIGURE_DEPENDS cli/*.bats)
foreach(script IN LISTS scripts)
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME cli.${name} COMMAND ${BATS} --print-output-on-failure ${script})
  set_tests_properties(cli.${name} PROPERTIES LABELS cli TIMEOUT 900
                       ENVIRONMENT TENUA_BUILD=${PROJECT_BINARY_DIR})
endforeach()

# One test a language, so that ctest names those whose compiler is missing.
set(script ${CMAKE_CURRENT_SOURCE_DIR}/templates/languages.bats)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${script})
file(STRINGS ${script} headings REGEX "^@test")
foreach(heading IN LISTS headings)
  string(REGEX REPLACE ".*\"(.*)\".*" "\\1" language "${heading}")
  add_test(NAME template.${language}
           COMMAND ${BATS} --print-output-on-failure --filter "^${language}$" ${script})
  set_tests_properties(template.${language} PROPERTIES LABELS cli TIMEOUT 900
                       SKIP_REGULAR_EXPRESSION "ok 1 [a-z]+ # skip"
                       ENVIRONMENT TENUA_BUILD=${PROJECT_BINARY_DIR})
endforeach()
