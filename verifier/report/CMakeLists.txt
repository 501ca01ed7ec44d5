torc_module(COLD USES verifier_queries)
