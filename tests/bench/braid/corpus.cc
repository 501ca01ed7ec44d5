#include "corpus.h"

#include <iostream>
#include <stdexcept>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "rulesets/braid/conjugacy/classify.h"
#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/conjugacy/summit_set.h"
#include "rulesets/braid/garside/lattice.h"
#include "rulesets/braid/garside/normal_form.h"
#include "rulesets/braid/oracle/notation.h"
#include "tests/support/files.h"

namespace torc::braid {
namespace {

using Row = std::vector<std::string>;

Braid FormOf(const std::string& text, int strands) {
  return NormalForm(Structure::Artin(strands), CorpusWord(text, strands));
}

SummitSet SetOf(const Braid& x, Summit set) {
  Meter unlimited;
  return FindSummitSet(x, set, Listing::kCount, unlimited).value();
}

std::string TypeOf(const Braid& x) {
  Meter unlimited;
  return NameOf(Classify(x, unlimited).value().type);
}

// As written, and spelled afresh from the normal forms, where v no longer shows
// how it came from u.
bool DecidesAs(bool expected, int strands, const std::string& first,
               const std::string& second) {
  BraidWord u = CorpusWord(first, strands);
  BraidWord v = CorpusWord(second, strands);
  const Structure& bands = Structure::Band(strands);
  for (int round = 0; round < 2; ++round) {
    Meter unlimited;
    const Decision decision = DecideConjugacy(strands, u, v, unlimited);
    if (decision.conjugate != expected ||
        (expected && NormalForm(bands, ConjugateWord(u, decision.conjugator)) !=
                         NormalForm(bands, v))) {
      return false;
    }
    u = ToWord(NormalForm(bands, u));
    v = ToWord(NormalForm(bands, v));
  }
  return true;
}

// Sage's lists: the power of Delta first in a left form and last in a right.
bool HasFactors(const Braid& x, bool right, const std::string& lists) {
  Row items = absl::StrSplit(lists.substr(2, lists.size() - 4), "],[");
  const auto power = right ? items.end() - 1 : items.begin();
  if (std::stoi(*power) != x.inf()) return false;
  items.erase(power);
  if (items.size() != x.length()) return false;
  const Structure& artin = x.structure();
  const std::vector<Factor> right_factors = RightFactors(x);
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (FormOf(items[i], artin.strands()) !=
        Braid(artin, right ? right_factors[i] : x.FactorAt(i))) {
      return false;
    }
  }
  return true;
}

bool IsDocumentedResult(const Row& row) {
  const std::string& operation = row[1];
  const std::string& expected = row[5];
  const int n = std::stoi(row[2]);
  const Braid x = FormOf(row[3], n);
  const Braid y = FormOf(row[4], n);
  if (operation == "left_nf_words") return HasFactors(x, false, expected);
  if (operation == "right_nf_words") return HasFactors(x, true, expected);
  if (operation == "gcd") return HasFactors(Gcd(x, y), false, expected);
  if (operation == "lcm") return HasFactors(Lcm(x, y), false, expected);
  if (operation == "left_nf") {
    return expected == absl::StrCat("inf=", x.inf(), " len=", x.length());
  }
  if (operation == "conj") {
    return DecidesAs(expected == "conj=1", n, row[3], row[4]);
  }
  if (operation == "type") return expected == "type=" + TypeOf(x);
  if (operation == "sss") {
    return expected == absl::StrCat("size=", SetOf(x, Summit::kSuper).size);
  }
  if (operation != "uss" && operation != "sc") return false;
  const SummitSet set =
      SetOf(x, operation == "uss" ? Summit::kUltra : Summit::kSlidingCircuits);
  return expected == absl::StrCat("orbits=", *set.orbits, " size=", set.size);
}

bool IsKnotRow(const Row& row) {
  const Braid x = FormOf(row[2], std::stoi(row[1]));
  const SummitSet ultra = SetOf(x, Summit::kUltra);
  return x.inf() == std::stoi(row[3]) && x.length() == std::stoul(row[4]) &&
         ultra.orbits == std::stoi(row[5]) && ultra.size == std::stoi(row[6]) &&
         TypeOf(x) == row[7];
}

bool IsLargeSetRow(const Row& row) {
  const Braid x = FormOf(row[2], std::stoi(row[1]));
  const SummitSet ultra = SetOf(x, Summit::kUltra);
  return ultra.orbits == std::stoi(row[3]) && ultra.size == std::stoi(row[4]) &&
         SetOf(x, Summit::kSlidingCircuits).size == std::stoi(row[5]);
}

bool IsFlypeRow(const Row& row) {
  return DecidesAs(row[2] == "1", 3, row[0], row[1]);
}

bool IsHardPairRow(const Row& row) {
  return DecidesAs(true, std::stoi(row[1]), row[2], row[3]);
}

}  // namespace

BraidWord CorpusWord(const std::string& text, int strands) {
  ParsedBraid parsed = ParseBraid(text, strands, Notation::kStandard);
  if (!parsed.error.empty()) throw std::invalid_argument(parsed.error);
  return std::move(parsed.word);
}

bool CheckCorpus(const std::filesystem::path& folder) {
  bool all_right = true;
  for (const auto& [file, is_right] :
       {std::pair("knot_atlas.tsv", &IsKnotRow),
        std::pair("sage_chevie.tsv", &IsDocumentedResult),
        std::pair("flypes.tsv", &IsFlypeRow),
        std::pair("large_summit_sets.tsv", &IsLargeSetRow),
        std::pair("hard_pairs.tsv", &IsHardPairRow)}) {
    const std::vector<Row> rows = testing::ReadTable(folder / file);
    std::size_t right = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (is_right(rows[i])) {
        ++right;
      } else {
        std::cerr << file << ':' << i + 2 << ": wrong\n";
      }
    }
    std::cerr << file << ": " << right << " of " << rows.size() << " right\n";
    all_right &= right == rows.size() && right > 0;
  }
  return all_right;
}

}  // namespace torc::braid
