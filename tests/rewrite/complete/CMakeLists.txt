torc_test(USES rewrite_order rewrite_sweep)
