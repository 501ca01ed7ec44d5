torc_module(USES grammar_text rulesets_braid_conjugacy rulesets_command TBB::tbb)
