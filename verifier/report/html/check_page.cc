#include "verifier/report/html/check_page.h"

#include <algorithm>
#include <variant>

#include "absl/strings/str_cat.h"
#include "nlohmann/json.hpp"
#include "rewrite/match/matcher.h"
#include "verifier/evidence/confluence.h"
#include "verifier/evidence/termination.h"
#include "verifier/queries/judge.h"
#include "verifier/report/html/exhibit.h"
#include "verifier/report/html/markup.h"
#include "verifier/report/html/page.h"

namespace torc::pictures {
namespace {

// A conversion names the rule of each step, but not its place.
Run Locate(const System& system, const confluence::Conversion& derivation) {
  Matcher matcher(system);
  Run run = {derivation.start, {}, std::nullopt};
  Word word = run.start;
  Word next;
  for (const confluence::Move& move : derivation.moves) {
    const Word goal = Canonical(move.to, derivation.shape);
    const bool found =
        matcher.EachRedex(word, derivation.shape, [&](const Redex& redex) {
          if (redex.rule != move.rule) return false;
          ApplyInto(system, redex, word, next);
          if (Canonical(next, derivation.shape) != goal) return false;
          run.moves.push_back({0, 0, 0, redex});
          return true;
        });
    if (!found) RejectJson("a step of the conversion is none");
    word = next;
  }
  return run;
}

// A conversion is a row of peaks: steps backwards, and then steps forwards.
std::string PeaksToHtml(const System& system,
                        const confluence::Conversion& chain) {
  using confluence::Conversion;
  using confluence::Move;
  std::vector<std::array<Run, 2>> peaks;
  Word start = chain.start;
  for (auto from = chain.moves.begin(); from != chain.moves.end();) {
    const auto top =
        std::ranges::find(from, chain.moves.end(), true, &Move::forward);
    const auto to =
        std::ranges::find(top, chain.moves.end(), false, &Move::forward);
    const Conversion up = {chain.shape, start, {from, top}};
    const Conversion down = {chain.shape, up.end(), {top, to}};
    peaks.push_back({Locate(system, Backwards(up)), Locate(system, down)});
    start = down.end();
    from = to;
  }
  std::string html;
  if (peaks.size() > 1) {
    html = Paragraph(absl::StrCat(
        "Each of these ", peaks.size(),
        " peaks starts on the left where the one before it ends on the "
        "right. The two outer ends have no common descendant."));
  }
  const char* foot = peaks.size() > 1 ? "convertible" : "no common descendant";
  for (const auto& [left, right] : peaks) {
    html += ShowFork(system, chain.shape, left, right, foot)
                .ToHtml("A peak, and its two sides");
  }
  return html;
}

std::string CounterexampleToHtml(const Json& report, const System& system) {
  const Shape shape =
      report.at("cyclic").get<bool>() ? Shape::kCycle : Shape::kString;
  const Json& evidence = report.at("evidence");
  if (report.at("check") == "termination") {
    const std::optional<termination::Loop> loop =
        TerminationFromJson(system, evidence).loop;
    return loop ? ShowEndless(system, shape, *loop)
                      .ToHtml("Steps that repeat for ever")
                : "";
  }
  const confluence::Argument argument =
      ConfluenceFromJson(system, evidence).argument;
  if (const auto* separation = std::get_if<confluence::Separation>(&argument)) {
    return PeaksToHtml(system, separation->conversion);
  }
  const auto* newman = std::get_if<NewmanEvidence>(&argument);
  if (newman == nullptr || !newman->fork) return "";
  return ShowFork(system, shape, RunOf(newman->fork->left),
                  RunOf(newman->fork->right), "two normal forms")
      .ToHtml("A word with two normal forms");
}

std::string BuildCheckPage(const Json& report, const System& system,
                           const std::string& conclusion) {
  const auto answer = report.at("answer").get<std::string>();
  Verdict verdict = answer == "YES" ? Verdict::kProved : Verdict::kRefuted;
  if (answer == "MAYBE") verdict = Verdict::kUnknown;
  std::string html = absl::StrCat("<header>", Badge(verdict, answer), " ",
                                  Escape(conclusion), "</header>\n");
  const auto section = [&](const std::string& heading,
                           const std::string& body) {
    absl::StrAppend(&html, heading, "<section class=\"panel\">", body,
                    "</section>\n");
  };
  if (verdict == Verdict::kRefuted) {
    section("<h2>Counterexample</h2>\n" + Legend(),
            CounterexampleToHtml(report, system));
  }
  if (verdict == Verdict::kUnknown) {
    section("<h2>Tried</h2>\n", TranscriptOfLines(report.at("tried")));
  } else {
    section("<h2>What the kernel checked</h2>\n",
            TranscriptOfLines(report.at("facts")));
  }
  section("<h2>Rules</h2>\n", SourcesToHtml(report.at("sources")));
  std::string subject = report.at("sources").at(0).at("name");
  if (!system.params.empty()) subject += ", " + PrintParams(system.params);
  return Page(
      absl::StrCat("check",
                   report.at("check") == "termination" ? " --termination" : "",
                   report.at("cyclic").get<bool>() ? " --cyclic" : ""),
      subject, html);
}

}  // namespace

absl::StatusOr<std::string> CheckPage(const Json& report, const System& system,
                                      const std::string& conclusion) {
  std::string page;
  absl::Status read =
      ReadJson([&] { page = BuildCheckPage(report, system, conclusion); });
  if (!read.ok()) return read;
  return page;
}

}  // namespace torc::pictures
