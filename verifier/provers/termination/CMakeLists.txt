torc_module(USES verifier_kernel_termination verifier_provers_sat
                 verifier_provers_search absl::flat_hash_set)
