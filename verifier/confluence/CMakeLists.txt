torc_module(USES verifier_kernel verifier_pairs verifier_proofs verifier_termination
            rewrite_match TBB::tbb)
