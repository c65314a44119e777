# Defines smallx::smallx.
include(CMakeFindDependencyMacro)

list(PREPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_dependency(GMP MODULE)
find_dependency(FLINT MODULE)
find_dependency(GiNaC MODULE)
list(POP_FRONT CMAKE_MODULE_PATH)
find_dependency(TBB)
find_dependency(fmt)

include(${CMAKE_CURRENT_LIST_DIR}/smallx-targets.cmake)
