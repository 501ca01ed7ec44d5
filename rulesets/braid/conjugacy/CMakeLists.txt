torc_module(USES rulesets_braid_garside absl::flat_hash_map absl::flat_hash_set
            absl::node_hash_map absl::str_format absl::strings)
