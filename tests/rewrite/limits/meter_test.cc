#include "rewrite/limits/meter.h"

#include <atomic>
#include <cstdint>

#include "doctest/doctest.h"

namespace torc {
namespace {

TEST_CASE("a meter grants steps while any are left, whatever their size") {
  for (const std::uint64_t limit : {0, 1, 255, 256, 257, 20'000, 5'000'000}) {
    for (const std::uint64_t size : {1, 7, 1000}) {
      Meter meter(Deadline(), limit);
      std::uint64_t granted = 0;
      while (granted <= limit && meter.Spend(size)) ++granted;
      CHECK(granted == (limit + size - 1) / size);
      CHECK(meter.stop() == Stop::kSteps);
      CHECK(meter.left() == 0);
    }
  }
}

TEST_CASE("a meter counts the memory that is held, and stays spent") {
  Meter meter(Deadline(), Meter::kNoLimit, 100);
  CHECK(meter.Keep(100));
  meter.Release(50);
  CHECK(meter.Keep(50));
  CHECK(!meter.Keep(1));
  meter.Release(101);
  CHECK(!meter.Spend());
  CHECK(meter.stop() == Stop::kMemory);
}

TEST_CASE("a meter soon notices its deadline, and says which kind it was") {
  std::atomic<bool> first = false;
  std::atomic<bool> second = false;
  Deadline deadline = Deadline().OrWhen(first).Within(1000).OrWhen(second);
  REQUIRE(deadline.Why() == Stop::kNone);
  Stop expected = Stop::kInterrupt;
  SUBCASE("the first flag") { first = true; }
  SUBCASE("the second flag") { second = true; }
  SUBCASE("the clock") {
    deadline = deadline.Within(0);
    expected = Stop::kTime;
  }
  Meter meter(deadline, 20'000);
  while (meter.Spend()) {
  }
  CHECK(meter.stop() == expected);
  CHECK(meter.work() < 400);
}

}  // namespace

}  // namespace torc
