torc_module(USES rewrite_match rewrite_sweep)
