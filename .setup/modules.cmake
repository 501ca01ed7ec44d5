# Every folder with a CMakeLists.txt is one target, made of the .cc files below
# it and named for its path: rewrite/match/ gives rewrite_match. It sees its own
# headers and those of what it uses, so no other include compiles.

include(${CMAKE_CURRENT_LIST_DIR}/layers.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/precompiled.cmake)

function(torc_add_folders top)
  file(GLOB_RECURSE lists CONFIGURE_DEPENDS
       ${PROJECT_SOURCE_DIR}/${top}/CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()

# Sets `folder`, `name`, `files` and `sources` for the folder that is being read.
macro(torc_describe_folder)
  file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  string(REPLACE "/" "_" name ${folder})
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.h *.cc)
  file(GLOB inner RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
  foreach(list IN LISTS inner)
    cmake_path(GET list PARENT_PATH other)
    list(FILTER files EXCLUDE REGEX "^${other}/")
  endforeach()
  set(sources ${files})
  list(FILTER sources EXCLUDE REGEX "\\.h$|^main\\.cc$")
endmacro()

# Lets `target`, and with PUBLIC its users, include the files of this folder.
# The source root is on no include path.
function(torc_expose target scope)
  torc_describe_folder()
  set(view ${PROJECT_BINARY_DIR}/views/${name})
  foreach(file IN LISTS files)
    set(link ${view}/${folder}/${file})
    cmake_path(GET link PARENT_PATH parent)
    file(MAKE_DIRECTORY ${parent})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${file} ${link} SYMBOLIC)
  endforeach()
  target_include_directories(${target} ${scope} ${view})
endfunction()

function(torc_warn target)
  # GCC 12 sees overlapping copies in every "text" + string (GCC bug 105329),
  # and unset bytes wherever an absl::InlinedVector that is not full is moved.
  # Clang reports a deprecated call inside libstdc++ 12's std::stable_sort.
  target_compile_options(${target} PRIVATE -Wall -Wextra
      $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized>
      $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
endfunction()

function(torc_product_options target)
  torc_warn(${target})
  set_target_properties(${target} PROPERTIES
                        COMPILE_WARNING_AS_ERROR ${TORC_WERROR})
endfunction()

# So that libtorc.a can go into a shared library, and stay private to it.
function(torc_module_options target)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON
                                             CXX_VISIBILITY_PRESET hidden)
endfunction()

# Tests take longer to optimize than to run.
function(torc_test_options target)
  target_compile_options(${target} PRIVATE $<IF:$<BOOL:${TORC_SANITIZE}>,-O0,-Og>)
endfunction()

# torc_module([COLD] USES targets... [PRIVATE targets...]): a library. Its own users
# see the headers of USES, and not those of PRIVATE. A COLD one has no inner loop,
# so a release optimizes it less, which saves a third of its time to compile.
# The linker may take its copy of a template, so it must not share a hot one.
function(torc_module)
  cmake_parse_arguments(module "COLD" "" "USES;PRIVATE" ${ARGN})
  torc_describe_folder()
  torc_check_layers(${name} ${module_USES} ${module_PRIVATE})
  if(NOT sources)
    add_library(${name} INTERFACE)
    torc_expose(${name} INTERFACE)
    return()
  endif()
  add_library(${name} STATIC ${sources})
  target_link_libraries(${name} PUBLIC ${module_USES} PRIVATE ${module_PRIVATE})
  torc_expose(${name} PUBLIC)
  if(name MATCHES "^tests_")
    torc_warn(${name})
  else()
    torc_product_options(${name})
  endif()
  torc_module_options(${name})
  if(module_COLD)
    target_compile_options(${name} PRIVATE $<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release,>>:-O1>)
  endif()
  torc_use_precompiled(${name} torc_precompiled)
endfunction()

# Makes a header of this module part of torc::torc, as <torc/HEADER>. That is a
# promise: what compiles with it must compile with every later release.
function(torc_public_header header)
  torc_describe_folder()
  set(path ${CMAKE_CURRENT_SOURCE_DIR}/${header})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/torc)
  file(CREATE_LINK ${path} ${PROJECT_BINARY_DIR}/include/torc/${header} SYMBOLIC)
  set_property(GLOBAL APPEND PROPERTY TORC_PUBLIC_HEADERS ${path})
  set_property(GLOBAL APPEND PROPERTY TORC_PUBLIC_MODULES ${name})
endfunction()

macro(torc_program group)
  cmake_parse_arguments(program "" "" "USES" ${ARGN})
  torc_describe_folder()
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE tests_support ${program_USES})
  set_target_properties(${name} PROPERTIES
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  torc_expose(${name} PRIVATE)
  torc_warn(${name})
  add_dependencies(${group} ${name})
endmacro()

# torc_add_test(name command...): CTest ends it if it hangs.
function(torc_add_test name)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600)
endfunction()

# torc_test(USES targets...): a doctest program in bin/, which CTest runs.
function(torc_test)
  torc_program(tests ${ARGN})
  target_link_libraries(${name} PRIVATE tests_main)
  torc_test_options(${name})
  torc_use_precompiled(${name} tests_precompiled)
  torc_add_test(${name} ${name})
endfunction()

# torc_benchmark(USES targets...): a Google Benchmark program in bin/.
function(torc_benchmark)
  torc_program(benchmarks ${ARGN})
  target_link_libraries(${name} PRIVATE benchmark::benchmark)
endfunction()
