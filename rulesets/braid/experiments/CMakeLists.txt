torc_module(COLD USES grammar_language rewrite_run rulesets_braid_cipher rulesets_braid_commands
                 rulesets_braid_solver)
# For shipped.inc.
target_include_directories(rulesets_braid_experiments PRIVATE ${PROJECT_BINARY_DIR}/rulesets/library)
