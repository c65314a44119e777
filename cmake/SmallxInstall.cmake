# Installation of the command, the library and its CMake package, and the Debian package of them.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/smallx)
install(TARGETS smallx_cli)
install(TARGETS smallx EXPORT smallx_targets)
install(DIRECTORY include/smallx TYPE INCLUDE)
install(EXPORT smallx_targets NAMESPACE smallx:: FILE smallx-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(smallx-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/smallx-config.cmake ${PROJECT_BINARY_DIR}/smallx-config-version.cmake
  cmake/FindFLINT.cmake cmake/FindGiNaC.cmake cmake/FindGMP.cmake DESTINATION ${package_folder})
install(FILES README.md LICENSE CITATION.cff TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The smallx maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The command needs only the shared libraries. Plots need gnuplot, and programs that link the library the rest.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
  "gnuplot-nox | gnuplot, libgmp-dev, libmpfr-dev, libflint-dev, libginac-dev, libtbb-dev, libfmt-dev")
if(ARB_LIBRARY)
  string(APPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS ", libflint-arb-dev")
endif()
include(CPack)
