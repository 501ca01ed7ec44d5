torc_test(USES verifier_report rewrite_run tests_rules)
