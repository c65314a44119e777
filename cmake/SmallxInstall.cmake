# Installation of the command, the libraries and their packages, and the Debian package of them.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/smallx)
install(TARGETS smallx_cli)
install(TARGETS smallx EXPORT smallx_targets)
install(DIRECTORY include/smallx TYPE INCLUDE)
install(EXPORT smallx_targets NAMESPACE smallx:: FILE smallx-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(smallx-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/smallx-config.cmake ${PROJECT_BINARY_DIR}/smallx-config-version.cmake
  cmake/FindFLINT.cmake cmake/FindGiNaC.cmake cmake/FindGMP.cmake DESTINATION ${package_folder})

# The C interface is a package of its own, which needs none of the development files that the C++ one does.
add_dependencies(smallx_cli smallx_c)  # so that building the command is enough to install
install(TARGETS smallx_c EXPORT smallx_c_targets)
install(EXPORT smallx_c_targets NAMESPACE smallx:: FILE smallx_c-config.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/smallx_c)
install(FILES ${PROJECT_BINARY_DIR}/smallx-config-version.cmake RENAME smallx_c-config-version.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/smallx_c)
# Relative paths, so that the installed tree can be moved.
file(RELATIVE_PATH prefix_from_pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
file(RELATIVE_PATH libraries_from_prefix ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_LIBDIR})
file(RELATIVE_PATH headers_from_prefix ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/smallx.pc.in smallx.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/smallx.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(FILES README.md LICENSE CITATION.cff TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)
include(SmallxManual)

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
# Debian keeps man pages compressed.
file(CONFIGURE OUTPUT compress-man-page.cmake @ONLY CONTENT [[
file(GLOB_RECURSE pages "${CPACK_TEMPORARY_DIRECTORY}/smallx.1")
foreach(page IN LISTS pages)
  execute_process(COMMAND gzip -9n "${page}" COMMAND_ERROR_IS_FATAL ANY)
endforeach()
]])
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_BINARY_DIR}/compress-man-page.cmake)
include(CPack)
