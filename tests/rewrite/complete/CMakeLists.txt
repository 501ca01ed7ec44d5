torc_test(USES grammar_kbmag rewrite_complete)
