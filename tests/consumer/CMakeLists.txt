# A user's project. It takes TENUA from an installed copy, or from the git repository TENUA_GIT.
cmake_minimum_required(VERSION 3.20)
project(consumer LANGUAGES CXX)

if(TENUA_GIT)
  include(FetchContent)
  FetchContent_Declare(tenua GIT_REPOSITORY ${TENUA_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(tenua)
else()
  find_package(tenua 0.1 REQUIRED)
endif()

add_executable(solve solve.cpp)
target_link_libraries(solve PRIVATE tenua::tenua)
add_executable(give-up give_up.cpp)
target_link_libraries(give-up PRIVATE tenua::filter)
