torc_test(USES verifier_proofs rewrite_run tests_rules)
