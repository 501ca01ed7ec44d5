torc_test(USES rewrite_order)
