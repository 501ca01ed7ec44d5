torc_module(COLD USES grammar_text rewrite_oracle absl::statusor absl::str_format
                 absl::strings nlohmann_json::nlohmann_json)
