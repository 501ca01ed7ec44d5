torc_module(USES rulesets_plugin absl::flat_hash_map)
