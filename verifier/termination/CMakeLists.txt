find_library(TORC_CADICAL cadical REQUIRED)
torc_module(USES verifier_kernel rewrite_match absl::flat_hash_set TBB::tbb
                 ${TORC_CADICAL})
