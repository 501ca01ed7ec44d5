torc_module(USES verifier_kernel)
