# The target is compiled with the tests, to stay in step. It links only under the "fuzz" preset.
add_library(parser_fuzzer_object OBJECT parser_fuzzer.cpp)
smallx_configure(parser_fuzzer_object)
smallx_use_internals(parser_fuzzer_object)

if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
  add_executable(parser_fuzzer $<TARGET_OBJECTS:parser_fuzzer_object>)
  smallx_use_internals(parser_fuzzer)
  target_link_options(parser_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
