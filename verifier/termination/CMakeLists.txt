torc_module(USES verifier_kernel rewrite_match absl::flat_hash_set TBB::tbb)
