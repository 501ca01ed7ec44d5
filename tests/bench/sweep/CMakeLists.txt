torc_benchmark(USES grammar_kbmag)
