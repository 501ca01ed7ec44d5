find_library(OPENFST fst REQUIRED)
torc_test(USES rewrite_automata verifier_kernel_core tests_rules ${OPENFST} ${CMAKE_DL_LIBS})
# Its headers bring names and macros of their own, and are not C++20.
# Clang would reject mistakes in templates of theirs that nothing uses.
set_source_files_properties(openfst.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
                            COMPILE_OPTIONS "-std=c++17;$<$<CXX_COMPILER_ID:Clang>:-fdelayed-template-parsing>")
