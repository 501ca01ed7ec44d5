torc_module(USES rulesets_command)
