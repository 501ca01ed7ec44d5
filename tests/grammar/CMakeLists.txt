torc_test(USES tests_rules)
