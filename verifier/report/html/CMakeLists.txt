torc_module(USES verifier_report)
