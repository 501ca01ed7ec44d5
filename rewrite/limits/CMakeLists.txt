torc_module(USES absl::inlined_vector)
