torc_module(USES grammar_text Boost::headers absl::flat_hash_set absl::function_ref)
file(GLOB stages CONFIGURE_DEPENDS syntax/*.cc meaning/*.cc)
target_sources(grammar_language PRIVATE ${stages})
