torc_test(USES rewrite_sweep)
