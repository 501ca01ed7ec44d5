torc_module(USES rewrite_system rewrite_sweep absl::flat_hash_set)
