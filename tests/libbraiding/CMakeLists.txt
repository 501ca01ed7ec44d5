# libbraiding is under the GPL, so only tests and benchmarks may use this.
find_library(LIBBRAIDING braiding REQUIRED)
torc_module(USES ${LIBBRAIDING})
