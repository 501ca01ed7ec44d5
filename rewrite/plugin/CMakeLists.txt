torc_module(USES absl::statusor Boost::headers)
