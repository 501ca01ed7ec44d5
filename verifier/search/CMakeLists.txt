torc_module(USES rewrite_run verifier_kernel TBB::tbb)
