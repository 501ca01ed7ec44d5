#include "rulesets/braid/oracle/oracle.h"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "rulesets/braid/conjugacy/class_key.h"
#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/garside/normal_form.h"
#include "rulesets/braid/oracle/diagram.h"
#include "rulesets/braid/oracle/notation.h"

namespace torc::braid {
namespace {

// What one question may keep of a summit set.
constexpr std::size_t kOracleBytes = std::size_t{256} << 20;
// No coefficient below sums more than 2^(n-1) signs.
constexpr int kMostStrandsForGrowth = 63;

// It refers to `deadline`. A copy would have all threads write to one count of
// references, millions of times a second.
Meter QuestionMeter(const Deadline& deadline) {
  return Meter(Deadline().OrWhen([&deadline] { return deadline.Passed(); }),
               Meter::kNoLimit, kOracleBytes);
}

// The sum of (-1)^|J| t^len(Delta_J) over the sets J of generators, whose
// inverse counts the positive braids (Deligne). A set cuts the strands into
// blocks, and one of b strands has b-1 generators and a Delta of b(b-1)/2.
std::vector<std::int64_t> GrowthDenominator(int strands) {
  std::vector<std::vector<std::int64_t>> sums = {{1}};
  for (int n = 1; n <= strands; ++n) {
    std::vector<std::int64_t> sum(n * (n - 1) / 2 + 1);
    for (int block = 1; block <= n; ++block) {
      const std::vector<std::int64_t>& rest = sums[n - block];
      for (std::size_t i = 0; i < rest.size(); ++i) {
        sum[i + block * (block - 1) / 2] += block % 2 == 1 ? rest[i] : -rest[i];
      }
    }
    sums.push_back(std::move(sum));
  }
  return sums.back();
}

class BraidOracle final : public Oracle, public Artist {
 public:
  explicit BraidOracle(int strands)
      : strands_(strands), structure_(Structure::Artin(strands)) {}

  std::string Name() const override {
    return absl::StrFormat("braid(%d)", strands_);
  }

  absl::StatusOr<Element> Lookup(
      std::string_view name,
      std::span<const std::int64_t> indices) const override {
    if (name == "Delta" && indices.empty()) {
      Element delta;
      structure_.Spell(structure_.delta(), delta);
      return delta;
    }
    if (name == "sigma" && indices.size() == 1 && indices[0] >= 1 &&
        indices[0] < strands_) {
      return Element{static_cast<Generator>(indices[0])};
    }
    return absl::InvalidArgumentError(
        strands_ == 1
            ? "expected Delta, as braid(1) has no generators"
            : absl::StrFormat("expected Delta, or sigma[i] with i in 1..%d",
                              strands_ - 1));
  }

  std::string Print(ElementView element) const override {
    // Brackets count towards the reader's limit on tokens, and plain names not.
    const bool plain = element.size() > 100;
    std::string text;
    for (const Generator letter : element) {
      absl::StrAppend(&text, text.empty() ? "sigma" : " sigma",
                      plain ? "" : "[", std::abs(letter), plain ? "" : "]",
                      letter < 0 ? "^-1" : "");
    }
    return text.empty() ? "1" : text;
  }

  std::string Key(ElementView element) const override {
    Meter unlimited;
    return Normalized(element, unlimited).Key();
  }

  std::optional<std::string> ConjugacyKey(
      ElementView element, const Deadline& deadline) const override {
    Meter meter = QuestionMeter(deadline);
    Braid& x = Normalized(element, meter);
    if (meter.spent()) return std::nullopt;
    return class_keys_.Of(x, meter);
  }

  Conjugacy Conjugate(ElementView u, ElementView v,
                      const Deadline& deadline) const override {
    Meter meter = QuestionMeter(deadline);
    Decision decision = DecideConjugacy(strands_, u, v, meter);
    if (!decision.conjugate) return {};
    return {*decision.conjugate ? Answer::kYes : Answer::kNo,
            std::move(decision.conjugator), std::move(decision.reason)};
  }

  std::vector<std::string> Notations() const override {
    return NotationNames();
  }

  Reading Read(std::string_view text,
               std::string_view notation) const override {
    ParsedBraid parsed = ParseBraid(text, strands_, NotationNamed(notation));
    if (parsed.strands != strands_) {
      absl::StrAppendFormat(&parsed.error,
                            "; if the rules have the parameter n, give -p n=%d",
                            parsed.strands);
    }
    return {std::move(parsed.word), std::move(parsed.error), parsed.offset};
  }

  std::string Write(ElementView element,
                    std::string_view notation) const override {
    std::string text;
    PrintBraid(element, strands_, NotationNamed(notation), text);
    return text;
  }

  std::size_t Tracks() const override { return strands_; }

  Sketch Draw(ElementView element, double pitch, bool closed) const override {
    return Diagram(strands_, element, pitch, closed);
  }

  std::optional<Presentation> Present() const override {
    Presentation artin = {strands_ - 1, {}};
    for (Generator i = 2; i < strands_; ++i) {
      for (Generator j = 1; j < i - 1; ++j) {
        artin.relations.emplace_back(Element{i, j}, Element{j, i});
      }
      artin.relations.emplace_back(Element{i, i - 1, i},
                                   Element{i - 1, i, i - 1});
    }
    return artin;
  }

  std::optional<Series> Growth(
      std::span<const Element> letters,
      const std::optional<Element>& divisor) const override {
    if (strands_ > kMostStrandsForGrowth || !AreTheGenerators(letters)) {
      return std::nullopt;
    }
    Series series = {{1}, GrowthDenominator(strands_)};
    if (!divisor) return series;
    const Braid x = NormalForm(structure_, *divisor);
    if (x.inf() < 0 || x.IsIdentity()) return std::nullopt;
    // The monoid cancels, so the multiples of x grow as t^len(x) times all.
    series.numerator.resize(ExponentSum(*divisor) + 1);
    series.numerator.back() = -1;
    return series;
  }

 private:
  // In a braid that the thread keeps, so that short words allocate nothing.
  Braid& Normalized(ElementView element, Meter& meter) const {
    thread_local Braid x(structure_);
    x.Reset(structure_);
    MultiplyByWord(x, element, meter);
    return x;
  }

  // Whether `letters` are the Artin generators, each once, however spelled.
  bool AreTheGenerators(std::span<const Element> letters) const {
    std::vector<std::string> given;
    std::vector<std::string> wanted;
    for (const Element& letter : letters) given.push_back(Key(letter));
    for (Generator i = 1; i < strands_; ++i) wanted.push_back(Key(Element{i}));
    return std::ranges::is_permutation(given, wanted);
  }

  int strands_;
  const Structure& structure_;
  mutable ClassKeys class_keys_;
};

}  // namespace

absl::StatusOr<std::shared_ptr<const Oracle>> MakeBraidOracle(
    std::span<const std::int64_t> arguments) {
  if (arguments.size() != 1 || arguments[0] < 1 || arguments[0] > kMaxStrands) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "expected braid(n), with the number of strands n in 1..%d",
        kMaxStrands));
  }
  return std::make_shared<const BraidOracle>(static_cast<int>(arguments[0]));
}

}  // namespace torc::braid
