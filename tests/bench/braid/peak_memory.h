// Measures memory by replacing the global operator new.

#ifndef TORC_TESTS_BENCH_BRAID_PEAK_MEMORY_H_
#define TORC_TESTS_BENCH_BRAID_PEAK_MEMORY_H_

#include <cstddef>
#include <functional>

namespace torc::braid {

// The most that `work` holds at once. No other thread may be running.
std::size_t PeakBytes(const std::function<void()>& work);

}  // namespace torc::braid

#endif  // TORC_TESTS_BENCH_BRAID_PEAK_MEMORY_H_
