# Each source file is one program, benchmark_<name>.
file(GLOB programs CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS programs)
  get_filename_component(name ${source} NAME_WE)
  add_executable(benchmark_${name} ${source})
  smallx_configure(benchmark_${name})
  smallx_use_internals(benchmark_${name})
endforeach()
