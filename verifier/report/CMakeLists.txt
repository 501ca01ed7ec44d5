torc_module(USES verifier_queries)
