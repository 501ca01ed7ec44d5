#include <string>

#include "doctest/doctest.h"
#include "grammar/formats/load.h"
#include "grammar/language/print.h"
#include "rulesets/library/library.h"
#include "tests/grammar/outcomes.h"
#include "tests/rules/rules.h"

namespace torc::testing {
namespace {

TEST_CASE("every shipped rule set loads, with its claims, and prints back") {
  REQUIRE(ShippedRuleSets().size() >= 7);
  for (const Source& source : ShippedRuleSets()) {
    CAPTURE(source.name);
    const std::string printed = PrintSystem(LoadSystem(source.name));
    CheckSameSystem(SystemOf(printed), LoadSystem(source.name));
    const auto again =
        Reload(LoadFile(source.name).sources(), StandardLibrary());
    REQUIRE(again.ok());
    CHECK(PrintSystem(**again->Instantiate()) == printed);
    CHECK(again->Claims()->size() == LoadClaims(source.name).size());
  }
}

}  // namespace
}  // namespace torc::testing
