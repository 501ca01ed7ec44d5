torc_module(USES rewrite_order rewrite_sweep)
