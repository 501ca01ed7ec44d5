// `torc reduce`: rewrites words.

#include <memory>

#include "nlohmann/json.hpp"
#include "rewrite/run/reducer.h"
#include "verifier/cli/commands/rewriting.h"
#include "verifier/report/html/graphviz.h"
#include "verifier/report/runs.h"

namespace torc {
namespace {

class ReduceCommand : public RewritingCommand {
 public:
  Usage Describe() override {
    return WithRunOptions(
        {"reduce",
         "Rewrite words",
         "torc reduce braid/wn -p n=3 --trace 's2 s1 s2 s1^-1'",
         {input_.FileOption(),
          Option("WORD", &words_, "Without any, one a line on standard input"),
          input_.ParamsOption(), notation_.NotationOption(),
          Option("--trace", &trace_, "Show each step, up to 10,000 by default"),
          Option("--graph", &graph_,
                 "Write all the ways to rewrite each word, for Graphviz"),
          Option("--max-nodes", &max_nodes_,
                 "Cut a graph short at this many words")
              .Between(1, 1e7)}});
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    if (graph_ && trace_)
      return absl::InvalidArgumentError("give only one of --graph and --trace");
    const absl::StatusOr<Rewriting> loaded = Load();
    if (!loaded.ok()) return loaded.status();
    const System& system = *loaded->system;
    if (!system.equations.empty()) {
      console.err
          << "note: reduce uses rules only; `torc complete` makes rules "
             "of the equations in "
          << input_.file() << '\n';
    }
    Reducer reducer(system, loaded->strategy);
    return ForEachWord(
        console, notation_.Syntax(system), words_, [&](const Word& word) {
          if (graph_) return PrintGraph(console, *loaded, word);
          torc::Run run;
          Reduction reduction = reducer.Reduce(
              word, run_.Limits(word.size(), trace_, console.deadline),
              trace_ ? &run : nullptr);
          if (console.json) {
            PrintJson(console, system, reduction, run);
          } else {
            PrintText(console, system, reduction, run);
          }
          return reduction.finished() ? Exit::kDone : Exit::kUndecided;
        });
  }

 private:
  Exit PrintGraph(const Console& console, const Rewriting& rewriting,
                  const Word& word) const {
    const System& system = *rewriting.system;
    const ReductionGraph graph =
        GraphOfReductions(system, rewriting.strategy, word, max_nodes_,
                          run_.Limits(word.size(), true, console.deadline));
    if (console.json) {
      console.PrintJson(pictures::GraphToJson(system, graph));
    } else {
      console.out << pictures::GraphToDot(notation_.Shown(system),
                                          rewriting.strategy.shape, graph);
    }
    if (graph.stop == Stop::kNone) return Exit::kDone;
    console.err << pictures::WhyCutShort(graph) << '\n';
    return Exit::kUndecided;
  }

  void PrintJson(const Console& console, const System& system,
                 const Reduction& reduction, const torc::Run& run) const {
    Json json = OutcomeToJson(system, reduction.outcome);
    json["steps"] = reduction.steps;
    if (reduction.finished()) {
      json["status"] = "irreducible";
    } else {
      json["status"] = reduction.loops ? "loop" : "limit";
      json["reason"] = WhyStopped(reduction);
    }
    NoteStop(reduction.stop, json);
    if (trace_) json["trace"] = MovesToJson(system, run);
    if (run.loop) json["loop_from"] = *run.loop;
    console.PrintJson(json);
  }

  void PrintText(const Console& console, const System& system,
                 const Reduction& reduction, const torc::Run& run) const {
    if (trace_) PrintRun(notation_.Shown(system), run, "", console.out);
    // A word that is not a result must not look like one.
    console.out << (reduction.finished()
                        ? notation_.Print(system, reduction.outcome)
                        : WhyStopped(reduction))
                << '\n';
  }

  bool trace_ = false;
  bool graph_ = false;
  std::int64_t max_nodes_ = 200;
};

}  // namespace

std::unique_ptr<Command> MakeReduceCommand() {
  return std::make_unique<ReduceCommand>();
}

}  // namespace torc
