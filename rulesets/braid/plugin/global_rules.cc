#include "rulesets/braid/plugin/global_rules.h"

#include <string_view>

#include "grammar/language/library.h"
#include "grammar/language/rule_file.h"
#include "rulesets/braid/oracle/oracle.h"

namespace torc::braid {
namespace {

// The standard library needs every plugin, so no plugin can use it.
class BraidRuleLibrary final : public MemoryLibrary {
 public:
  BraidRuleLibrary()
      : MemoryLibrary({
#include "shipped.inc"
        }) {
  }

  absl::StatusOr<OracleMaker> FindPlugin(std::string_view) const override {
    return OracleMaker(MakeBraidOracle);
  }
};

}  // namespace

absl::StatusOr<std::shared_ptr<const System>> LoadGlobalRules(int strands) {
  const BraidRuleLibrary library;
  const absl::StatusOr<Source> source = library.Include("braid/gn", "");
  if (!source.ok()) return source.status();
  const absl::StatusOr<RuleFile> file = RuleFile::Parse(*source, library);
  if (!file.ok()) return file.status();
  return file->Instantiate({{"n", strands}});
}

}  // namespace torc::braid
