torc_module(USES rewrite_limits absl::statusor Boost::headers)
