# The library headers that most folders read, compiled once for the source and
# once for the tests. -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON builds without.

set(TORC_COMMON_LIBRARIES
    absl::flat_hash_map absl::flat_hash_set absl::statusor absl::str_format
    absl::strings Boost::headers nlohmann_json::nlohmann_json)

# Not nlohmann/json.hpp: each file that saw it would instantiate its parser.
#
# torc_precompile(name headers...): a target that holds them and the common ones.
function(torc_precompile name)
  file(CONFIGURE OUTPUT ${name}.cc CONTENT "")
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/${name}.cc)
  target_link_libraries(${name} PRIVATE ${TORC_COMMON_LIBRARIES})
  target_precompile_headers(${name} PRIVATE
      <algorithm> <chrono> <deque> <filesystem> <fstream> <functional> <map> <memory>
      <mutex> <numeric> <optional> <queue> <random> <set> <span> <string> <variant> <vector>
      <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h>
      <absl/status/statusor.h> <absl/strings/str_cat.h> <absl/strings/str_format.h>
      <absl/strings/str_join.h> <absl/strings/str_split.h> <absl/functional/function_ref.h>
      ${ARGN})
endfunction()

# The two targets must be compiled with the same options.
function(torc_use_precompiled target holder)
  target_link_libraries(${target} PRIVATE ${TORC_COMMON_LIBRARIES})
  target_precompile_headers(${target} REUSE_FROM ${holder})
endfunction()
