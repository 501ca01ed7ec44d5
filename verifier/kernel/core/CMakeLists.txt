torc_module(USES verifier_evidence)
