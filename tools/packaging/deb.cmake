# The Debian package. dpkg-shlibdeps finds what the tools need to run.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The TENUA project" CACHE STRING "The maintainer of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION
    "tenua-test finds a unifier's faults and its growth in one command. Beneath it
are Unix filters that generate unification problems, run built-in and outside
unifiers on them, prove the answers right or wrong, shrink the failures, and
tabulate how the times grow. Includes the C++ library and its headers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/deb-layout.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plots, and linking to the static libraries.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "gnuplot-nox | gnuplot, libfmt-dev, libhwy-dev, libre2-dev, libspdlog-dev, libutf8proc-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "eprover, gprolog, graphviz, make, maude, parallel, python3-nltk, python3-sympy, swi-prolog-nox")
include(CPack)
