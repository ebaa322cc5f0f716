# The lowest versions of the compilers and libraries, which docs/installing.md lists.
function(tenua_require_version name found lowest)
  if(found VERSION_LESS lowest)
    message(FATAL_ERROR "TENUA needs ${name} ${lowest} or later, and found ${found}.")
  endif()
endfunction()

# For a library that has no CMake package to ask. The macros are PREFIX and MAJOR, MINOR or PATCH.
# The first of the headers that exists and has them counts.
function(tenua_require_header_version name lowest prefix)
  foreach(header IN LISTS ARGN)
    if(EXISTS ${header})
      file(STRINGS ${header} parts REGEX "^#define ${prefix}(MAJOR|MINOR|PATCH) +[0-9]+")
    endif()
    if(parts)
      list(TRANSFORM parts REPLACE "^#define [A-Z0-9_]+ +([0-9]+).*" "\\1")
      list(JOIN parts . found)
      tenua_require_version(${name} ${found} ${lowest})
      return()
    endif()
  endforeach()
  message(FATAL_ERROR "TENUA needs ${name} ${lowest} or later, and found no version in ${ARGN}.")
endfunction()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  tenua_require_version(GCC ${CMAKE_CXX_COMPILER_VERSION} 12)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  tenua_require_version(Clang ${CMAKE_CXX_COMPILER_VERSION} 14)
endif()
