# Makes the target tenua::NAME for a library whose own CMake package is missing on some systems, or
# is named differently from one version to the next. The installed package uses this too.
function(tenua_find_library name header)
  find_library(TENUA_${name}_LIBRARY ${name} ${ARGN})
  find_path(TENUA_${name}_INCLUDE_DIR ${header} ${ARGN})
  if(TENUA_${name}_LIBRARY AND TENUA_${name}_INCLUDE_DIR AND NOT TARGET tenua::${name})
    add_library(tenua::${name} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(tenua::${name} PROPERTIES
      IMPORTED_LOCATION ${TENUA_${name}_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${TENUA_${name}_INCLUDE_DIR})
  endif()
endfunction()
