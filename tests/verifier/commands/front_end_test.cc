#include "doctest/doctest.h"
#include "tests/driver/torc.h"

namespace torc::testing {
namespace {

TEST_CASE("an unknown subcommand is bad input") {
  const Transcript run = Torc({"frobnicate"});
  CHECK(run.status == 2);
  CHECK(run.err.starts_with("torc: error:"));
}

TEST_CASE("--version names the program") {
  const Transcript run = Torc({"--version"});
  CHECK(run.status == 0);
  CHECK(run.out.starts_with("torc "));
}

}  // namespace
}  // namespace torc::testing
