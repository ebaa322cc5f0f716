# Most of a file's compile time goes to the standard headers, and to template instances that its
# neighbours make too. So those headers are precompiled, and the files of a folder are compiled as
# one unit. Names in anonymous namespaces must therefore be unique within a folder.

# LIKE names a target with the same flags, whose header is used again.
# GCC 12 forgets a precompiled header's pragmas, so its optimiser raises false alarms inside
# std::string. A build that counts warnings goes without the header instead, unless UNOPTIMISED.
function(tenua_precompile target)
  cmake_parse_arguments(PARSE_ARGV 1 arg UNOPTIMISED LIKE HEADERS)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13
     AND NOT arg_UNOPTIMISED)
    if(TENUA_WARNINGS_AS_ERRORS)
      return()
    endif()
    target_compile_options(${target} PRIVATE
                           -Wno-array-bounds -Wno-stringop-overflow -Wno-stringop-overread)
  endif()
  set(headers algorithm array atomic charconv chrono cmath cstring deque functional map memory mutex
              optional span stdexcept string string_view thread unordered_map vector fmt/format.h
              ${arg_HEADERS})
  list(TRANSFORM headers REPLACE .+ <\\0>)
  if(arg_LIKE)
    target_precompile_headers(${target} REUSE_FROM ${arg_LIKE})
  else()
    target_precompile_headers(${target} PRIVATE ${headers})
  endif()
endfunction()

# Adds the .cpp files of the folders, and with RECURSE those below them, to the target. They are
# found by pattern, so a new file needs no line anywhere. COLD matches the paths of code that runs
# once, such as options and tables: optimising it would only slow the build.
function(tenua_add_sources target)
  cmake_parse_arguments(PARSE_ARGV 1 arg RECURSE "COLD;EXCEPT" FOLDERS)
  list(TRANSFORM arg_FOLDERS APPEND /*.cpp OUTPUT_VARIABLE patterns)
  if(arg_RECURSE)
    set(deep _RECURSE)
  endif()
  file(GLOB${deep} sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS ${patterns})
  if(arg_EXCEPT)
    list(FILTER sources EXCLUDE REGEX ${arg_EXCEPT})
  endif()

  set(units)
  foreach(source IN LISTS sources)
    get_filename_component(unit ${source} DIRECTORY)
    # Highway includes a file once for each instruction set.
    file(STRINGS ${source} includes_itself LIMIT_COUNT 1 REGEX "^#define HWY_TARGET_INCLUDE")
    if(includes_itself OR NOT TENUA_UNITY)
      set(unit ${source})
    endif()
    string(MAKE_C_IDENTIFIER "${target}/${unit}" unit)
    if(arg_COLD AND source MATCHES "${arg_COLD}")
      string(APPEND unit .cold)
    endif()
    list(APPEND units ${unit})
    list(APPEND files_of_${unit} ${CMAKE_CURRENT_SOURCE_DIR}/${source})
  endforeach()

  list(REMOVE_DUPLICATES units)
  foreach(unit IN LISTS units)
    set(file ${files_of_${unit}})
    list(LENGTH file count)
    if(count GREATER 1)
      list(JOIN file "\"\n#include \"" includes)
      set(file ${CMAKE_CURRENT_BINARY_DIR}/units/${unit}.cpp)
      file(CONFIGURE OUTPUT ${file} CONTENT "#include \"@includes@\"\n" @ONLY)
      # GCC takes an included .cpp file for a header, and its anonymous namespace for a slip.
      set_property(SOURCE ${file} PROPERTY COMPILE_OPTIONS
                   $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    endif()
    target_sources(${target} PRIVATE ${file})
    if(unit MATCHES "\\.cold$")
      set_property(SOURCE ${file} APPEND PROPERTY COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
    endif()
  endforeach()
endfunction()
