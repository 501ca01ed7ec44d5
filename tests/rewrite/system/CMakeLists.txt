torc_test(USES rewrite_system)
