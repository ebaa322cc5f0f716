# Everything that `cmake --install` puts in place. No installed file names the prefix, so the whole
# can be moved, or be given its prefix only when it is installed.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS tenua tenua-filter ${tenua_tools} EXPORT tenua-targets)
install(DIRECTORY lib/include/tenua TYPE INCLUDE)
install(FILES Makefile.inc DESTINATION ${data}/tenua)
install(DIRECTORY tools/adapters DESTINATION ${data}/tenua PATTERN __pycache__ EXCLUDE)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
foreach(section 1 3 5 7)
  install(DIRECTORY man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section}
          FILES_MATCHING PATTERN *.${section})
endforeach()

# bash and fish load a command's completions from a file of its name.
foreach(tool IN LISTS tenua_tools)
  install(FILES completions/tenua.bash RENAME ${tool}
          DESTINATION ${data}/bash-completion/completions)
  install(FILES completions/${tool}.fish DESTINATION ${data}/fish/vendor_completions.d)
endforeach()
install(FILES completions/_tenua DESTINATION ${data}/zsh/site-functions)

include(CMakePackageConfigHelpers)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/tenua)
write_basic_package_version_file(tenua-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT tenua-targets NAMESPACE tenua:: DESTINATION ${package})
install(FILES ${here}/tenua-config.cmake ${here}/find-library.cmake
              ${PROJECT_BINARY_DIR}/tenua-config-version.cmake
        DESTINATION ${package})

# A static library's needs are its users' needs, hence Requires and not Requires.private.
function(tenua_install_pc pc_name pc_requires pc_description)
  file(RELATIVE_PATH pc_to_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
  string(REGEX REPLACE "/$" "" pc_to_prefix ${pc_to_prefix})
  file(RELATIVE_PATH pc_libdir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_LIBDIR})
  file(RELATIVE_PATH pc_includedir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  file(RELATIVE_PATH pc_datadir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_DATADIR})
  configure_file(${here}/tenua.pc.in ${pc_name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${pc_name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()
tenua_install_pc(tenua "fmt libhwy libutf8proc re2" "Terms, unifiers and a checker")
tenua_install_pc(tenua-filter "tenua spdlog" "Runs a C++ unifier as a TENUA filter")
