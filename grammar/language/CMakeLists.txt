torc_module(USES grammar_text Boost::headers absl::flat_hash_set absl::function_ref)
