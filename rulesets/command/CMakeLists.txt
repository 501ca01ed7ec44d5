torc_module(USES absl::statusor absl::str_format absl::strings
                 nlohmann_json::nlohmann_json rewrite_plugin)
