cmake_minimum_required(VERSION 3.25)
project(torc VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Rewrites strings and cyclic words, and checks claims about rules")

option(TORC_INSTALL "Build and install the program and the library" ${PROJECT_IS_TOP_LEVEL})
option(TORC_TESTS "Build the tests and benchmarks" OFF)
option(TORC_WERROR "Make warnings in the source errors" OFF)
option(TORC_SANITIZE "Build under ASan and UBSan" OFF)
option(TORC_FUZZ "With TORC_TESTS and Clang, build the fuzzers" OFF)

# Each folder is compiled as one file, so that library headers are read once.
if(PROJECT_IS_TOP_LEVEL)
  option(CMAKE_UNITY_BUILD "Compile each folder as one file" ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
else()
  # For torc's own targets only, and only where the parent has made no choice.
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
  endif()
  if(NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
    add_compile_options("$<$<CONFIG:>:-O2;-DNDEBUG>")
  endif()
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

if(TORC_SANITIZE)
  # No check on each pointer, to save time; ASan still reports a null access.
  add_compile_options(-O1 -fsanitize=address,undefined -fno-sanitize=null,alignment
                      -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(TORC_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link,null,alignment
                      -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
endif()

find_package(absl REQUIRED)
find_package(Boost 1.81 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)

# Loading Abseil's thirty shared libraries takes longer than most commands do,
# so link the archives where they lie beside them. A parent may need the
# shared ones: the archives cannot go into a shared library.
if(PROJECT_IS_TOP_LEVEL)
  get_directory_property(imported IMPORTED_TARGETS)
  list(FILTER imported INCLUDE REGEX "^absl::")
  foreach(library IN LISTS imported)
    get_target_property(shared ${library} IMPORTED_LOCATION_NONE)
    string(REGEX REPLACE "\\.so[.0-9]*$" ".a" archive "${shared}")
    if(EXISTS "${archive}")
      set_target_properties(${library} PROPERTIES IMPORTED_LOCATION_NONE ${archive})
    endif()
  endforeach()
endif()

include(.setup/modules.cmake)
torc_precompile(torc_precompiled <boost/multiprecision/cpp_int.hpp>)
torc_module_options(torc_precompiled)
foreach(layer IN LISTS TORC_LAYERS)
  torc_add_folders(${layer})
endforeach()
torc_check_barriers()
include(.setup/library.cmake)

if(TORC_INSTALL)
  include(.setup/install.cmake)
  if(PROJECT_IS_TOP_LEVEL)
    include(.setup/debian.cmake)
  endif()
elseif(NOT PROJECT_IS_TOP_LEVEL)
  set_target_properties(torc verifier_cli PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

if(TORC_TESTS)
  enable_testing()
  find_package(doctest REQUIRED)
  find_package(benchmark REQUIRED)
  torc_precompile(tests_precompiled <doctest/doctest.h>)
  target_link_libraries(tests_precompiled PRIVATE doctest::doctest)
  torc_test_options(tests_precompiled)
  add_custom_target(tests)
  add_custom_target(benchmarks)
  torc_add_folders(tests)
endif()
