cmake_minimum_required(VERSION 3.22)
include(cmake/SmallxRequirements.cmake)
smallx_require_compiler()
project(smallx
  VERSION 1.1.0
  DESCRIPTION "Exact and certified small-x QCD resummation"
  LANGUAGES CXX)

option(SMALLX_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SMALLX_BUILD_BENCHMARKS "Build the benchmark programs" OFF)
option(SMALLX_BUILD_EXAMPLES "Build the examples" OFF)
option(SMALLX_BUILD_PYTHON "Build the Python package, for a Python that has nanobind" OFF)
option(SMALLX_INSTALL "Define the install and package targets" ${PROJECT_IS_TOP_LEVEL})
option(SMALLX_UNITY "Compile each part as one unit, which makes a full build quicker" ON)
option(SMALLX_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(GNUInstallDirs)
include(SmallxTargets)

smallx_find_requirements()

add_library(smallx STATIC)
add_library(smallx::smallx ALIAS smallx)
smallx_configure(smallx)
file(GLOB parts CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} src/*)
list(REMOVE_ITEM parts src/cli)
foreach(part IN LISTS parts)
  smallx_add_folder(smallx ${part})
endforeach()
smallx_embed_text(smallx src/verify/claims/paper_claims.txt)
file(CONFIGURE OUTPUT embedded/version_number.hpp CONTENT "#define SMALLX_VERSION \"${PROJECT_VERSION}\"\n")
set_target_properties(smallx PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(smallx PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_include_directories(smallx PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(smallx
  PUBLIC GiNaC::GiNaC GMP::GMP
  PRIVATE FLINT::FLINT TBB::tbb fmt::fmt)
# These are headers alone, which users of the installed library do not need.
foreach(headers IN ITEMS nlohmann_json::nlohmann_json Boost::headers)
  target_link_libraries(smallx PRIVATE $<BUILD_INTERFACE:${headers}>)
endforeach()

include(SmallxShared)

add_executable(smallx_cli)
smallx_configure(smallx_cli)
smallx_add_folder(smallx_cli src/cli)
smallx_use_internals(smallx_cli)
target_link_libraries(smallx_cli PRIVATE CLI11::CLI11)
set_target_properties(smallx_cli PROPERTIES OUTPUT_NAME smallx)

if(SMALLX_BUILD_PYTHON)
  add_subdirectory(python)
endif()
if(SMALLX_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(fuzz)
endif()
if(SMALLX_BUILD_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
if(SMALLX_BUILD_EXAMPLES)
  add_subdirectory(examples)
endif()
if(SMALLX_INSTALL)
  include(SmallxInstall)
elseif(SKBUILD)
  # pip puts these below the top of the Python environment.
  set(CMAKE_INSTALL_DATADIR ${SKBUILD_DATA_DIR}/share)
  set(CMAKE_INSTALL_MANDIR ${SKBUILD_DATA_DIR}/share/man)
  include(SmallxManual)
endif()
