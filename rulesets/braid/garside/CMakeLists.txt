torc_module(ISOLATED USES absl::hash Boost::headers)
