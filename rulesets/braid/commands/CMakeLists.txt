torc_module(USES rulesets_braid_oracle rulesets_braid_solver TBB::tbb)
