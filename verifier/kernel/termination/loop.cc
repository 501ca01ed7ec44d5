// Loops: derivations that can be repeated for ever.

#include <optional>
#include <string>
#include <utility>

#include "absl/strings/str_format.h"
#include "verifier/kernel/core/naive.h"
#include "verifier/kernel/seal/seal.h"
#include "verifier/kernel/termination/stages.h"
#include "verifier/kernel/termination/termination.h"

namespace torc::termination {
namespace {

constexpr std::size_t kLongestLoopWord = 100'000;

bool IsPowerOf(WordView word, WordView root) {
  if (word.empty()) return false;
  while (word.starts_with(root)) word.remove_prefix(root.size());
  return word.empty();
}

// If x u gives u^k x, then on a cycle x passes each u in turn, for ever; and so
// it does if u x gives x u^k.
std::optional<std::string> WhyItCircles(const Problem& problem, WordView start,
                                        WordView end) {
  for (std::size_t size = 1; size < start.size() && size < end.size(); ++size) {
    const std::size_t rest = start.size() - size;
    const bool rightwards =
        end.ends_with(start.substr(0, size)) &&
        IsPowerOf(end.substr(0, end.size() - size), start.substr(size));
    const bool leftwards = end.starts_with(start.substr(rest)) &&
                           IsPowerOf(end.substr(size), start.substr(0, rest));
    if (rightwards || leftwards) {
      return absl::StrFormat(
          "So x = %s passes u = %s and leaves a power of u behind. On the "
          "cyclic word x u it goes round for ever.",
          problem.Print(rightwards ? start.substr(0, size)
                                   : start.substr(rest)),
          problem.Print(rightwards ? start.substr(size)
                                   : start.substr(0, rest)));
    }
  }
  return std::nullopt;
}

}  // namespace

// A step on a string is also one on its cycle. Only a step by a local rule can
// be taken again inside a longer word.
std::optional<std::string> WhyItRepeats(const Problem& problem, Shape steps,
                                        bool local, WordView start,
                                        WordView end) {
  if (Canonical(start, problem.shape) == Canonical(end, problem.shape)) {
    return absl::StrFormat(
        "This is the %s that it began with, so the steps repeat for ever.",
        problem.shape == Shape::kCycle ? "cyclic word" : "word");
  }
  if (steps != Shape::kString || !local) return std::nullopt;
  if (const std::size_t at = end.find(start); at != WordView::npos) {
    return absl::StrFormat(
        "This holds the first word again, from letter %d on, and the rules are "
        "local, so the steps repeat for ever.",
        at + 1);
  }
  if (problem.shape != Shape::kCycle) return std::nullopt;
  return WhyItCircles(problem, start, end);
}

absl::StatusOr<Theorem> CertifyLoop(const System& system, Shape shape,
                                    const Loop& loop) {
  const Word& start = loop.derivation.start;
  if (loop.shape != Shape::kString && shape == Shape::kString) {
    return absl::InvalidArgumentError(
        "steps on a cyclic word prove nothing about strings");
  }
  if (!system.alphabet.All().ContainsAll(start)) {
    return absl::InvalidArgumentError("a letter is not in the alphabet");
  }
  Word word = start;
  bool strict = false;
  bool local = true;
  for (std::size_t i = 0; i < loop.derivation.steps.size(); ++i) {
    const Redex& redex = loop.derivation.steps[i];
    absl::StatusOr<naive::Term> next =
        word.size() > kLongestLoopWord
            ? absl::InvalidArgumentError("the word is too long")
            : naive::Step(system, naive::Start(system, word), loop.shape,
                          redex);
    if (!next.ok()) {
      return absl::InvalidArgumentError(
          absl::StrFormat("step %d: %s", i + 1, next.status().message()));
    }
    word = std::move(next->word);
    const Rule& rule = system.rule(redex.rule);
    strict = strict || !rule.relative;
    local = local && !rule.global;
  }
  if (!strict) {
    return absl::InvalidArgumentError(
        "the loop has no step by a rule that is not relative");
  }
  const std::optional<std::string> why = WhyItRepeats(
      InitialProblem(system, shape), loop.shape, local, start, word);
  if (!why) {
    return absl::InvalidArgumentError(
        "the steps do not lead back to where they began");
  }
  return Seal::Refuted("loop", {FactOf(CheckedLoop{system, loop}), *why});
}

}  // namespace torc::termination
