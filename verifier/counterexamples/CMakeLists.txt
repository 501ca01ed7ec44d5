torc_module(USES rewrite_run verifier_kernel_claims TBB::tbb)
