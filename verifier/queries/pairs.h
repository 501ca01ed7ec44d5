// The critical pairs that were asked for, each with its verdict.

#ifndef TORC_VERIFIER_QUERIES_PAIRS_H_
#define TORC_VERIFIER_QUERIES_PAIRS_H_

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "rewrite/overlap/overlap.h"
#include "verifier/provers/pairs/pair_prover.h"
#include "verifier/provers/pairs/placed_pair.h"

namespace torc {

// By Overlap::Kind, and by Verdict.
inline constexpr std::array kOverlapKindNames = {"overlap", "inclusion",
                                                 "cyclic"};
inline constexpr std::array kPairVerdictNames = {"proved", "refuted", "bounded",
                                                 "unknown"};

struct PairEntry {
  const System& system;
  const Overlap& overlap;
  const Goal& reducts;     // Without the context.
  const PlacedPair& pair;  // With it.
  const PairFinding& finding;
  const PairLimits& limits;
};

// Each is the flag of that name. An empty list picks all.
struct PairQuery {
  static constexpr std::int64_t kMostSize = 1000;
  static constexpr double kMostSteps = 1e12;

  Shape shape() const { return cyclic ? Shape::kCycle : Shape::kString; }
  // `system` with the rules that are meant. An error if `rules` names one that
  // it lacks.
  absl::StatusOr<System> RulesOf(const System& system) const;
  // `system` is what RulesOf gave. Returns what cut the list short.
  Stop Examine(const System& system, const Deadline& deadline,
               absl::FunctionRef<void(const PairEntry&)> visit) const;

  bool cyclic = false;
  bool global = false;
  // `W3` for the pairs of one rule with any, `W3,W4` for those of two.
  std::vector<std::string> rules = {};
  std::vector<std::string> kinds = {};
  std::vector<std::string> verdicts = {};
  std::int64_t size = static_cast<std::int64_t>(PairLimits().size);
  std::int64_t max_steps = PairLimits().steps;
  std::int64_t max_pairs = 200'000;
};

}  // namespace torc

#endif  // TORC_VERIFIER_QUERIES_PAIRS_H_
