#include "verifier/report/runs.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "grammar/language/print.h"
#include "nlohmann/json.hpp"
#include "rewrite/match/matcher.h"

namespace torc {
namespace {

// A redex round the end of a cycle closes before it opens: `a] b [c`.
std::string MarkRedex(const System& system, WordView word, const Redex& redex) {
  const auto part = [&](std::size_t from, std::size_t to) {
    return from == to
               ? ""
               : PrintWord(word.substr(from, to - from), system.alphabet);
  };
  const std::size_t end =
      redex.start + Length(system.rule(redex.rule).left, redex);
  std::vector<std::string> parts;
  if (end <= word.size()) {
    parts = {part(0, redex.start), "[" + part(redex.start, end) + "]",
             part(end, word.size())};
  } else {
    parts = {part(0, end - word.size()) + "]",
             part(end - word.size(), redex.start),
             "[" + part(redex.start, word.size())};
  }
  std::erase(parts, "");
  return absl::StrJoin(parts, " ");
}

std::string PrintPieces(const System& system, const Outcome& written,
                        const RunMove* next) {
  std::vector<std::string> pieces;
  pieces.reserve(written.pieces.size());
  for (std::size_t i = 0; i < written.pieces.size(); ++i) {
    pieces.push_back(next != nullptr && next->piece == i && next->cut == 0
                         ? MarkRedex(system, written.pieces[i], next->redex)
                         : PrintWord(written.pieces[i], system.alphabet));
  }
  const std::string counters = PrintCounters(system, written.counters);
  return absl::StrJoin(pieces, " | ") +
         (counters.empty() ? "" : "  (" + counters + ")");
}

}  // namespace

std::string Count(std::size_t number, std::string_view noun) {
  return absl::StrCat(number, " ", std::string(noun), number == 1 ? "" : "s");
}

Run RunOf(const Derivation& derivation) {
  Run run = {derivation.start, {}, std::nullopt};
  for (const Redex& redex : derivation.steps)
    run.moves.push_back({0, 0, 0, redex});
  return run;
}

Outcome Beginning(const System& system, const Run& run) {
  return {Counters(system.counters.size(), 0), {run.start}};
}

void Advance(const System& system, const RunMove& move, Outcome& written) {
  Word& piece = written.pieces[move.piece];
  if (move.cut == 0) return Apply(system, move.redex, piece, written.counters);
  Word second = piece.substr(move.cut);
  piece.resize(move.cut);
  written.pieces.insert(written.pieces.begin() + move.piece + 1,
                        std::move(second));
}

std::string PrintCounters(const System& system, const Counters& counters) {
  std::vector<std::string> values;
  for (std::size_t i = 0; i < counters.size(); ++i) {
    if (counters[i] == 0) continue;
    values.push_back(absl::StrCat(system.counters[i], " = ", counters[i]));
  }
  return absl::StrJoin(values, ", ");
}

std::string PrintOutcome(const System& system, const Outcome& outcome) {
  return PrintPieces(system, outcome, nullptr);
}

Json OutcomeToJson(const System& system, const Outcome& outcome) {
  return {{"counters", CountersToJson(system, outcome.counters)},
          {"pieces", ListToJson(outcome.pieces, WordToJson, system)}};
}

Outcome OutcomeOf(const System& system, Shape shape, const Run& run) {
  Outcome outcome = Beginning(system, run);
  for (const RunMove& move : run.moves) Advance(system, move, outcome);
  for (Word& piece : outcome.pieces) piece = Canonical(piece, shape);
  outcome.SortPieces();
  return outcome;
}

void PrintRun(const System& system, const Run& run, std::string_view indent,
              std::ostream& out) {
  constexpr std::size_t kWidest = 60;
  Outcome written = Beginning(system, run);
  std::size_t width = 0;
  for (std::size_t i = 0; i < run.moves.size() && width < kWidest; ++i) {
    width = std::max(width, PrintPieces(system, written, &run.moves[i]).size());
    Advance(system, run.moves[i], written);
  }
  width = std::min(width, kWidest);

  written = Beginning(system, run);
  for (std::size_t i = 0; i < run.moves.size(); ++i) {
    const RunMove& move = run.moves[i];
    out << indent << (i == 0 ? "   " : "-> ")
        << absl::StrFormat(
               "%-*s   %s%s\n", width, PrintPieces(system, written, &move),
               move.cut != 0 ? "split" : system.FullName(move.redex.rule),
               run.loop == i ? "; the loop starts here" : "");
    Advance(system, move, written);
  }
  out << indent << (run.moves.empty() ? "   " : "-> ")
      << PrintOutcome(system, written) << '\n';
}

Json MovesToJson(const System& system, const Run& run) {
  Json steps = Json::array();
  Outcome written = Beginning(system, run);
  for (const RunMove& move : run.moves) {
    Json step = move.cut == 0 ? RedexToJson(system, move.redex)
                              : Json{{"split", move.cut}};
    step["piece"] = move.piece;
    step["leaf"] = move.leaf;
    Advance(system, move, written);
    Json& gives = step["gives"] = Json::array();
    for (std::size_t i = 0; i < (move.cut == 0 ? 1 : 2); ++i) {
      gives.push_back(WordToJson(system, written.pieces[move.piece + i]));
    }
    steps.push_back(std::move(step));
  }
  return steps;
}

Json RunToJson(const System& system, Shape shape, const Run& run) {
  Json json = {{"start", WordToJson(system, run.start)},
               {"steps", MovesToJson(system, run)}};
  if (run.loop) {
    json["loop_from"] = *run.loop;
  } else {
    json["result"] = OutcomeToJson(system, OutcomeOf(system, shape, run));
  }
  return json;
}

Run RunFromJson(const System& system, const Json& json) {
  constexpr std::size_t kMost = std::numeric_limits<std::uint32_t>::max();
  Run run{WordFromJson(system, json.at("start")), {}, std::nullopt};
  for (const Json& step : json.at("steps")) {
    RunMove& move = run.moves.emplace_back();
    move.piece = SizeFromJson(step.at("piece"), kMost);
    move.leaf = SizeFromJson(step.at("leaf"), kMost);
    if (step.contains("split")) {
      move.cut = SizeFromJson(step.at("split"), kMost);
      if (move.cut == 0) RejectJson("a split leaves a piece empty");
    } else {
      move.redex = RedexFromJson(system, step);
    }
  }
  if (json.contains("loop_from"))
    run.loop = SizeFromJson(json.at("loop_from"), kMost);
  return run;
}

}  // namespace torc
