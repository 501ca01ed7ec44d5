torc_module(USES verifier_kernel_core Boost::headers PRIVATE verifier_kernel_seal)
