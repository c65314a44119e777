# The man page and the completion scripts, which the built command prints, as the install component "manual".
include_guard()

if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(STATUS "The command cannot run here, so the man page and the completion scripts are left out")
  return()
endif()

# Writes what the command prints for the further arguments to generated/<name>, and installs that. This is a
# step of the command's own target, so that building the command is enough to install.
function(smallx_install_printed name destination installed_name)
  set(folder ${PROJECT_BINARY_DIR}/generated)
  add_custom_command(TARGET smallx_cli POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
    COMMAND smallx_cli ${ARGN} -o ${folder}/${name}
    BYPRODUCTS ${folder}/${name}
    VERBATIM)
  install(FILES ${folder}/${name} DESTINATION ${destination} RENAME ${installed_name} COMPONENT manual)
endfunction()

# Below /usr, Debian's zsh looks in vendor-completions and not in site-functions. The prefix is known only when
# installing; that of the Debian package ends in /usr too.
install(CODE [[
  set(zsh_folder site-functions)
  if(CMAKE_INSTALL_PREFIX MATCHES "/usr/?$" AND EXISTS /etc/debian_version)
    set(zsh_folder vendor-completions)
  endif()]] COMPONENT manual)

smallx_install_printed(smallx.1 ${CMAKE_INSTALL_MANDIR}/man1 smallx.1 help --man)
smallx_install_printed(smallx.bash ${CMAKE_INSTALL_DATADIR}/bash-completion/completions smallx completion bash)
smallx_install_printed(_smallx "${CMAKE_INSTALL_DATADIR}/zsh/\${zsh_folder}" _smallx completion zsh)
smallx_install_printed(smallx.fish ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d smallx.fish completion fish)
