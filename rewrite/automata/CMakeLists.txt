torc_module(USES rewrite_system Boost::headers absl::node_hash_map)
