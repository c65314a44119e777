# A project of its own: cmake -S examples -B examples-build -DCMAKE_PREFIX_PATH=<where smallx is installed>
cmake_minimum_required(VERSION 3.22)
project(smallx_examples LANGUAGES CXX)

if(NOT TARGET smallx::smallx)
  find_package(smallx 1.0 REQUIRED)
  enable_testing()
endif()

file(GLOB programs CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS programs)
  get_filename_component(name ${source} NAME_WE)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE smallx::smallx)
  # Each program's expected output stands beside it.
  add_test(NAME example_${name}
    COMMAND sh -c "\"$0\" | diff \"$1\" -" $<TARGET_FILE:example_${name}> ${CMAKE_CURRENT_SOURCE_DIR}/${name}.out)
endforeach()
