find_library(TORC_CADICAL cadical REQUIRED)
torc_module(USES rewrite_limits absl::function_ref ${TORC_CADICAL})
