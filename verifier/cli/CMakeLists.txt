torc_module(COLD USES verifier_cli_commands CLI11::CLI11 TBB::tbb)
target_compile_definitions(verifier_cli PRIVATE TORC_VERSION="${PROJECT_VERSION}")

add_executable(torc main.cc)
target_link_libraries(torc PRIVATE verifier_cli)
torc_product_options(torc)
set_target_properties(torc PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
