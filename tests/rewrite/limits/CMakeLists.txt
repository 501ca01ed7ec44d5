torc_test(USES rewrite_limits)
