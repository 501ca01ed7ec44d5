torc_test(USES rewrite_run verifier_kernel tests_rules)
