torc_module(USES rewrite_system absl::btree)
