torc_module(USES doctest::doctest)
