find_package(hwy REQUIRED)
torc_module(USES rewrite_limits absl::hash Boost::headers hwy::hwy)
# It includes itself once for each instruction set, and gains nothing by waiting for the common headers.
set_source_files_properties(vector_kernel.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
