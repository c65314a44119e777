find_package(Catch2 REQUIRED)

add_library(test_harness STATIC)
smallx_configure(test_harness)
smallx_add_folder(test_harness harness)
smallx_use_internals(test_harness)
set_source_files_properties(harness/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(test_harness PUBLIC harness)
target_link_libraries(test_harness PUBLIC Catch2::Catch2 nlohmann_json::nlohmann_json)
target_compile_definitions(test_harness PUBLIC
  SMALLX_BINARY="$<TARGET_FILE:smallx_cli>" SMALLX_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Tests spend their time in the library, so they are compiled for a short build.
target_compile_options(test_harness PUBLIC -O0)

# One program for each folder.
file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.cpp)
list(TRANSFORM test_sources REPLACE "/.*" "" OUTPUT_VARIABLE parts)
list(REMOVE_DUPLICATES parts)
list(REMOVE_ITEM parts harness)
foreach(part IN LISTS parts)
  add_executable(test_${part})
  smallx_configure(test_${part})
  smallx_add_folder(test_${part} ${part})
  smallx_use_internals(test_${part})
  target_link_libraries(test_${part} PRIVATE test_harness)
  add_test(NAME ${part} COMMAND test_${part} --warn NoAssertions)
endforeach()
