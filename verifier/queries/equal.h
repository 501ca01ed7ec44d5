// Whether two words are equal in what a system's rules and equations present.
//
// Words with one result are equal. Words with two are different if both results
// are irreducible, and the rules are confluent and join all equations and
// inverse laws. Rules that do not join them are completed first.

#ifndef TORC_VERIFIER_QUERIES_EQUAL_H_
#define TORC_VERIFIER_QUERIES_EQUAL_H_

#include <optional>
#include <string>
#include <vector>

#include "rewrite/match/matcher.h"
#include "verifier/queries/meaning.h"
#include "verifier/queries/reduce.h"

namespace torc {

// Keeps what it has learnt about the system from pair to pair.
class Equality {
 public:
  struct Result {
    Answer answer = Answer::kMaybe;
    std::vector<Outcome> outcomes = {};  // For kNo: the two normal forms.
    // For kMaybe.
    std::string reason = {};
    Stop stop = Stop::kNone;
  };

  Equality(const System& system, Strategy strategy, const RunOptions& options,
           const Deadline& deadline, const ProgressLine& progress = nullptr);
  Equality(const Equality&) = delete;
  Equality& operator=(const Equality&) = delete;

  Result Compare(const Word& u, const Word& v, const RunOptions& options,
                 const Deadline& deadline);
  // Whether all that it has learnt would be the same under any limits.
  bool settled() const {
    return !met_limit_ && (!doubt_ || doubt_->stop == Stop::kNone);
  }

 private:
  // Why different outcomes may still be of equal words; empty if they are not.
  struct Doubt {
    std::string why;
    Stop stop = Stop::kNone;
  };

  bool JoinsEquations(const Strategy& strategy, const RunOptions& options,
                      const Deadline& deadline);
  Doubt DoubtAbout(const std::vector<Outcome>& outcomes,
                   const Deadline& deadline);

  System system_;
  Shape shape_;
  bool splits_;
  bool met_limit_ = false;  // In JoinsEquations.
  std::optional<Reducer> reducer_;
  std::optional<Matcher> matcher_;
  std::optional<Doubt> doubt_;  // About the system, once it is known.
};

}  // namespace torc

#endif  // TORC_VERIFIER_QUERIES_EQUAL_H_
