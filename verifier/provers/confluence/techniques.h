// The techniques that DecideConfluence runs by turns.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_TECHNIQUES_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_TECHNIQUES_H_

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rewrite/system/system.h"
#include "verifier/evidence/confluence.h"
#include "verifier/provers/confluence/proof_search.h"

namespace torc::confluence {

struct Technique {
  enum class Scope { kAnyRules, kPlainRules, kPlainRulesOnStrings };

  std::string name;
  Scope scope = Scope::kAnyRules;
  // Whether Effort::kQuick runs it, at level 0.
  bool quick = false;
  int last_level = 0;
  // Its evidence is still to be checked by the kernel.
  std::function<std::optional<ConfluenceEvidence>(const System&,
                                                  SearchContext&)>
      run;
};

// Cheapest first.
const std::vector<Technique>& Techniques();

// Why `technique` does not apply; nothing if it does.
std::optional<std::string> Obstacle(const Technique& technique,
                                    const System& system, Shape shape);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_TECHNIQUES_H_
