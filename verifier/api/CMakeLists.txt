torc_module(COLD USES verifier_report)
target_compile_definitions(verifier_api PRIVATE TORC_VERSION="${PROJECT_VERSION}")
torc_public_header(torc.h)
