#include "rulesets/braid/plugin/braid.h"

#include <cstddef>
#include <stdexcept>
#include <utility>

#include "absl/strings/str_format.h"
#include "grammar/text/source.h"
#include "rewrite/limits/deadline.h"
#include "rulesets/braid/commands/batch.h"
#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/garside/normal_form.h"
#include "rulesets/braid/oracle/notation.h"

namespace torc {
namespace {

braid::BraidWordView OnStrands(const BraidGroup::Word& word, int strands) {
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (word[i] != 0 && word[i] > -strands && word[i] < strands) continue;
    throw std::invalid_argument(absl::StrFormat(
        "the letter at index %d is %d, but on %d strands a letter i has "
        "0 < |i| < %d",
        i, word[i], strands, strands));
  }
  return word;
}

}  // namespace

BraidGroup::BraidGroup(int strands) : strands_(strands) {
  if (strands >= 1 && strands <= braid::kMaxStrands) return;
  throw std::invalid_argument(absl::StrFormat(
      "expected from 1 to %d strands, not %d", braid::kMaxStrands, strands));
}

BraidGroup::Word BraidGroup::Parse(std::string_view text) const {
  braid::ParsedBraid parsed =
      braid::ParseBraid(text, strands_, braid::Notation::kStandard);
  if (parsed.error.empty()) return std::move(parsed.word);
  throw std::invalid_argument(std::string(
      ErrorAt({"word", std::string(text)}, parsed.offset, parsed.error)
          .message()));
}

BraidGroup::Form BraidGroup::NormalForm(const Word& word) const {
  const braid::Structure& artin = braid::Structure::Artin(strands_);
  const braid::Braid x = braid::NormalForm(artin, OnStrands(word, strands_));
  Form form = {x.inf(), std::vector<Word>(x.length())};
  for (std::size_t i = 0; i < x.length(); ++i) {
    artin.Spell(x.FactorAt(i), form.factors[i]);
  }
  return form;
}

bool BraidGroup::Equal(const Word& u, const Word& v) const {
  Meter unlimited;
  return *braid::AreEqual(braid::Structure::Artin(strands_),
                          OnStrands(u, strands_), OnStrands(v, strands_),
                          unlimited);
}

BraidGroup::ConjugacyResult BraidGroup::DecideConjugacy(const Word& u,
                                                        const Word& v) const {
  return DecideConjugacy(u, v, ConjugacyOptions());
}

BraidGroup::ConjugacyResult BraidGroup::DecideConjugacy(
    const Word& u, const Word& v, const ConjugacyOptions& options) const {
  Deadline deadline;
  if (options.time_limit) {
    if (!(*options.time_limit >= 0)) {
      throw std::invalid_argument("time_limit must be at least 0");
    }
    deadline = deadline.Within(*options.time_limit);
  }
  const std::int64_t mebibytes =
      options.max_memory.value_or(braid::kDefaultMebibytes);
  if (mebibytes < 1 || mebibytes > 1 << 30) {
    throw std::invalid_argument("max_memory must be from 1 to 2^30");
  }
  Meter meter(deadline, Meter::kNoLimit, mebibytes << 20);
  const braid::Decision decision = braid::DecideConjugacy(
      strands_, OnStrands(u, strands_), OnStrands(v, strands_), meter);

  using enum ConjugacyResult::Answer;
  if (decision.conjugate) {
    return {*decision.conjugate ? kYes : kNo, decision.conjugator,
            decision.reason};
  }
  if (!meter.spent()) return {kMaybe, {}, decision.reason};
  return {kMaybe,
          {},
          meter.stop() == Stop::kTime ? "time_limit was reached"
                                      : "max_memory was reached"};
}

}  // namespace torc
