// The criteria for confluence and against it, in words.

#include <algorithm>
#include <set>
#include <variant>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "verifier/kernel/confluence/criteria.h"
#include "verifier/kernel/core/naive.h"
#include "verifier/report/explain.h"

namespace torc {
namespace confluence {
namespace {

// Adds the lines of one criterion.
struct CriterionWriter {
  using Lines = std::vector<std::string>;

  void operator()(const Reversal& reversal) {
    List("Reverse both sides of each rule, which keeps confluence:",
         Rules(Reduce(system, reversal)));
  }

  void operator()(const Addition& addition) {
    const System larger = Reduce(system, addition);
    Lines items;
    for (const Conversion& derivation : addition.derivations) {
      const auto id = static_cast<RuleId>(system.rules.size() + items.size());
      items.push_back(Describe(larger, id) + "  as  " +
                      Describe(system, derivation));
    }
    List("Add rules that the others derive, which keeps ->*:", items);
  }

  void operator()(const Removal& removal) {
    Lines items;
    for (const RuleId id :
         std::set(removal.rules.begin(), removal.rules.end())) {
      const Conversion& found = checked.diagrams[items.size()].there;
      items.push_back(Describe(system, id) + "  as  " +
                      (found.moves.empty() ? "its sides are equal"
                                           : Describe(system, found)));
    }
    List(
        "Remove rules whose sides the remaining ones convert. If those are "
        "confluent, so are all:",
        items);
  }

  void operator()(const Labelling& labelling) {
    List("Label each step by its rule:", Labelled(system, labelling.labels));
    List(std::ranges::count(labelling.labels, 0U) == 0
             ? "Each critical peak has a decreasing diagram, so the rules are "
               "confluent (van Oostrom)."
             : "Each critical peak with a label above 0 has a decreasing "
               "diagram, so the rules are confluent if those with label 0 are "
               "(van "
               "Oostrom; Shintani and Hirokawa). Go on with those.",
         Closures());
  }

  void operator()(const Orthogonality& /*orthogonality*/) {
    lines.emplace_back(
        "No overlap of two left sides rewrites to two different words, so the "
        "rules are weakly orthogonal, and hence confluent.");
  }

  void operator()(const StrongClosure& /*closure*/) {
    Lines items = Closures();
    for (std::size_t i = 0; i < items.size(); ++i) {
      items[i] += "  and  " + Describe(system, checked.diagrams[i].back);
    }
    List(
        "The rules are linear, and each critical pair joins with at most one "
        "step on the left, and with at most one on the right. So they are "
        "strongly closed, and hence confluent (Huet).",
        items);
  }

  void operator()(const DevelopmentClosure& /*closure*/) {
    const auto chain = [&](const Word& from, const Conversion& rest) {
      return Describe(system, from, shape) + " -o-> " + Describe(system, rest);
    };
    Lines items;
    items.reserve(checked.diagrams.size());
    for (const auto& [peak, there, back, lowers] : checked.diagrams) {
      items.push_back(absl::StrCat(
          Describe(system, peak), "  closes by  ", chain(peak.left, there),
          peak.overlay ? "  and  " + chain(peak.right, back) : ""));
    }
    List(
        "Write -o-> for rewriting disjoint redexes at once. In each critical "
        "peak the later redex's reduct gives the other by -o->, and where both "
        "start together, each joins the other by -o->. So the rules are almost "
        "development closed, and hence confluent (van Oostrom).",
        items);
  }

  void operator()(const CriticalSteps& critical) {
    List("Label the rules, and take some critical steps as P:",
         Labelled(WithCriticalSteps(system, critical.steps), critical.labels));
    List("P terminates relative to the rules:", Explain(*checked.termination));
    List(
        "Each critical peak joins, and either both its steps are in P or the "
        "join is decreasing. So the rules are confluent (Hirokawa and "
        "Middeldorp).",
        Closures());
  }

  void operator()(const Separation& separation) {
    const Conversion& fork = separation.conversion;
    List("The ends of this chain are convertible:", {Describe(system, fork)});
    ListDescendants(fork.start, separation.first);
    ListDescendants(fork.end(), separation.second);
    lines.emplace_back(
        "No word is in both sets of descendants, so the rules are not "
        "confluent.");
  }

  // These have facts of their own, and are never in a CheckedCriterion.
  void operator()(const NewmanEvidence& /*evidence*/) {}
  void operator()(const GrowthSeries& /*evidence*/) {}

  static Lines Rules(const System& rules) {
    Lines items(rules.rules.size());
    for (std::size_t i = 0; i < items.size(); ++i) {
      items[i] = Describe(rules, static_cast<RuleId>(i));
    }
    return items;
  }

  // Those past the last label are critical steps.
  static Lines Labelled(const System& rules,
                        const std::vector<std::uint32_t>& labels) {
    Lines items = Rules(rules);
    for (std::size_t i = 0; i < items.size(); ++i) {
      items[i] += i < labels.size() ? absl::StrCat("  has label ", labels[i])
                                    : "  is in P";
    }
    return items;
  }

  Lines Closures() const {
    Lines items;
    items.reserve(checked.diagrams.size());
    for (const auto& [peak, there, back, lowers] : checked.diagrams) {
      items.push_back(absl::StrCat(Describe(system, peak),
                                   lowers ? "  (steps of P)" : "",
                                   "  closes by  ", Describe(system, there)));
    }
    return items;
  }

  void ListDescendants(const Word& member, const ClosedSet& set) {
    const std::string head =
        "Every descendant of " + Describe(system, member, shape);
    Lines items;
    if (const auto* automaton = std::get_if<Nfa>(&set)) {
      items.resize(automaton->states);
      for (const Nfa::Edge& edge : automaton->edges) {
        std::string& line = items[edge.from];
        const Word read = edge.letter ? Word{*edge.letter} : Word();
        absl::StrAppend(&line, line.empty() ? "" : ",  ", edge.from, " -[",
                        Describe(system, read, shape), "]-> ", edge.to);
      }
      std::erase(items, "");
      List(absl::StrCat(
               head,
               " is accepted by this automaton, in which each path that reads "
               "a left side has one beside it that reads the right side. It "
               "starts in {",
               absl::StrJoin(automaton->initial, ", "), "} and accepts in {",
               absl::StrJoin(automaton->accepting, ", "), "}:"),
           items);
    } else if (naive::Redexes(system, member, shape).empty()) {
      lines.push_back(Describe(system, member, shape) + " is irreducible.");
    } else {
      for (const Word& word : std::get<std::vector<Word>>(set)) {
        items.push_back(Describe(system, word, shape));
      }
      List(head + " is in this set, which no step leaves:", items);
    }
  }

  void List(const std::string& head, const Lines& items) {
    constexpr std::size_t kMostListed = 100;
    lines.push_back(head);
    for (std::size_t i = 0; i < std::min(items.size(), kMostListed); ++i) {
      lines.push_back("  " + items[i]);
    }
    if (items.size() > kMostListed) {
      lines.push_back(absl::StrCat("  and ", items.size() - kMostListed,
                                   " more, all in the certificate."));
    }
  }

  const CheckedCriterion& checked;
  const System& system = checked.system;
  Shape shape = checked.shape;
  Lines lines = {};
};

}  // namespace
}  // namespace confluence

std::vector<std::string> Explain(const CheckedCriterion& checked) {
  confluence::CriterionWriter writer{checked};
  std::visit([&](const auto& part) { std::visit(writer, part); },
             checked.evidence);
  return writer.lines;
}

}  // namespace torc
