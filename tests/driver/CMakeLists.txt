torc_module(USES verifier_cli)
