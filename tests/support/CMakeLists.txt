torc_module(USES rewrite_system)
target_compile_definitions(tests_support PRIVATE TORC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
