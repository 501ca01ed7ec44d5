// Regular languages that are closed under rewriting: Genet's compatible
// automata.
//
// Suppose that for each rule l -> r, wherever a path from p to q reads l, one
// from p to q reads r. Then a step from an accepted word gives an accepted
// word: swap the one path for the other. Edges that read nothing let r be
// empty.

#include <algorithm>
#include <cstddef>

#include "absl/strings/str_cat.h"
#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {
namespace {

bool IsWellFormed(const System& system, const Nfa& automaton) {
  const auto is_state = [&](std::size_t state) {
    return state < automaton.states;
  };
  return automaton.states <= kMaxStates &&
         std::ranges::all_of(automaton.initial, is_state) &&
         std::ranges::all_of(automaton.accepting, is_state) &&
         std::ranges::all_of(automaton.edges, [&](const auto& edge) {
           return is_state(edge.from) && is_state(edge.to) &&
                  (!edge.letter || *edge.letter < system.alphabet.size());
         });
}

}  // namespace

absl::Status CheckClosed(const System& system, const Nfa& automaton) {
  if (!system.IsPlain()) {
    return absl::InvalidArgumentError("an automaton needs plain local rules");
  }
  if (!IsWellFormed(system, automaton)) {
    return absl::InvalidArgumentError("the automaton is not well formed");
  }
  Walker walker(automaton);
  for (std::size_t state = 0; state < automaton.states; ++state) {
    for (std::size_t i = 0; i < system.rules.size(); ++i) {
      const Rule& rule = system.rules[i];
      const Walker::Ends left = walker.Read({{state}}, rule.plain_left());
      if (!left.empty() && !std::ranges::includes(
                               walker.Read({{state}}, rule.plain_right()), left,
                               {}, &Walker::End::state, &Walker::End::state)) {
        return absl::InvalidArgumentError(
            absl::StrCat("from state ", state, " the automaton is not closed ",
                         "under ", Describe(system, static_cast<RuleId>(i))));
      }
    }
  }
  return absl::OkStatus();
}

}  // namespace torc::confluence
