// The critical peaks of plain rules, and the conversions that close them: what
// the kernel's confluence criteria share.
//
// Two steps from one word that share no letter commute, with one step on each
// side by the same two rules. Any other two are a critical peak in a context.

#ifndef TORC_VERIFIER_KERNEL_CONFLUENCE_PEAKS_H_
#define TORC_VERIFIER_KERNEL_CONFLUENCE_PEAKS_H_

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/confluence_conversion.h"

namespace torc::confluence {

// left <- word -> right. As terms, `right` comes from the step at the root.
struct Peak {
  // kCycle if the two redexes meet at both ends of a cyclic word.
  Shape shape = Shape::kString;
  Word word;
  RuleId left_rule{};
  Word left;
  RuleId right_rule{};
  Word right;
  bool overlay = false;  // Both redexes start at the first letter.
};

// Refuses variables, guards, global rules, empty left sides and rules that
// change a counter.
absl::Status RequirePlain(const System& system);

// Every critical peak of a plain system on words of this shape, one way round,
// but those whose two sides are the same word. An error if the deadline passes
// or there are more than `most`.
absl::StatusOr<std::vector<Peak>> Peaks(const System& system, Shape shape,
                                        const Deadline& deadline = {},
                                        std::size_t most = 1'000'000);

// Whether each move is a step of `system`.
absl::Status CheckConversion(const System& system,
                             const Conversion& conversion);

// Conversions that have been checked, by their ends.
class Conversions {
 public:
  static absl::StatusOr<Conversions> Check(
      const System& system, const std::vector<Conversion>& conversions);

  // Those between the two words, each turned so as to start at `from`.
  std::vector<Conversion> Between(WordView from, WordView to,
                                  Shape shape) const;

 private:
  std::map<std::tuple<Shape, Word, Word>, std::vector<Conversion>> by_ends_;
};

// `a b -(1)-> b <-(2)- b b`, with square brackets round a cyclic word.
std::string Describe(const System& system, WordView word, Shape shape);
std::string Describe(const System& system, const Conversion& conversion);
std::string Describe(const System& system, const Peak& peak);
// `(2) a b -> b`
std::string Describe(const System& system, RuleId rule);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_KERNEL_CONFLUENCE_PEAKS_H_
