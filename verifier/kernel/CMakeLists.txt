# The kernel may use the plain values of verifier/evidence, the printer, and
# the engine's constructions, but not the fast matcher or any search.
torc_module(USES verifier_evidence grammar_language rewrite_automata
            rewrite_overlap Boost::headers)
