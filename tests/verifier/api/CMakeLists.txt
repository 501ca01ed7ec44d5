torc_test(USES verifier_api tests_driver)
