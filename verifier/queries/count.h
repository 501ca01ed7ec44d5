// How many strings are irreducible, and which. An error names the file and, if
// a limit caused it, the flag that raises the limit.

#ifndef TORC_VERIFIER_QUERIES_COUNT_H_
#define TORC_VERIFIER_QUERIES_COUNT_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/functional/function_ref.h"
#include "rewrite/automata/dfa.h"
#include "verifier/queries/meaning.h"

namespace torc {

class IrreducibleStrings {
 public:
  static constexpr std::int64_t kDefaultMegabytes =
      kDefaultAutomatonBytes >> 20;
  static constexpr std::int64_t kMostMegabytes = 1 << 24;
  static constexpr std::int64_t kMostLength = 10'000'000;

  // `strategy` is a name, or empty.
  static absl::StatusOr<IrreducibleStrings> Of(
      const std::string& file, const System& loaded,
      const std::string& strategy, std::int64_t megabytes,
      const Deadline& deadline, const ProgressLine& progress = nullptr);

  // In decimal, or "infinite".
  absl::StatusOr<std::string> Count() const;

  // These two stop early if `visit` says false. How many have each length from
  // 0 to `longest`:
  absl::Status CountByLength(
      std::int64_t longest,
      absl::FunctionRef<bool(const std::string&)> visit) const;
  // And the words themselves, in shortlex order.
  absl::Status List(std::optional<std::int64_t> longest,
                    absl::FunctionRef<bool(WordView)> visit) const;

 private:
  IrreducibleStrings() = default;
  absl::StatusOr<System> RulesToCountBy(const System& system,
                                        const std::string& strategy,
                                        const ProgressLine& progress) const;
  absl::Status WithRemedy(const absl::Status& status) const;

  std::string file_;
  std::size_t bytes_ = 0;
  Deadline deadline_;
  std::optional<Dfa> automaton_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_QUERIES_COUNT_H_
