torc_module(USES rewrite_oracle absl::flat_hash_map absl::inlined_vector absl::statusor
                 absl::str_format absl::strings)
