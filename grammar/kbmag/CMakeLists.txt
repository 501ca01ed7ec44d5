torc_module(USES grammar_text rewrite_complete)
