torc_module(USES verifier_kernel_core rewrite_match absl::flat_hash_map TBB::tbb)
