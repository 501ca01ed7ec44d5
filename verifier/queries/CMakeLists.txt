torc_module(COLD USES grammar_formats rulesets_library verifier_counterexamples
                 verifier_provers_claims verifier_provers_confluence
                 verifier_provers_cyclic)
