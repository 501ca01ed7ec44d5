torc_module(USES verifier_kernel_termination grammar_language 
                 rewrite_overlap PRIVATE verifier_kernel_seal)
