torc_module(USES rulesets_library)
