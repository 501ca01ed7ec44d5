torc_module(USES rulesets_braid_garside absl::flat_hash_set TBB::tbb)
