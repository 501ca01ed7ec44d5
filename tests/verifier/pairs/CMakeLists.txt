torc_test(USES verifier_cyclic tests_rules tests_driver)
