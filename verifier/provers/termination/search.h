// A search that can be paused and resumed, so that many can share a few cores.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_SEARCH_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_SEARCH_H_

#include <utility>

#include "rewrite/limits/meter.h"
#include "verifier/evidence/termination.h"

namespace torc::termination {

struct SearchResult {
  // What became of one search. This is no Stop: a search that has paused goes
  // on, and no flag raises the sizes that make one too large.
  enum class Status { kPaused, kFound, kNothing, kTooLarge, kRejected };

  Status status = Status::kPaused;
  // If found: a loop, or stages that make progress. The kernel has yet to see
  // it.
  TerminationEvidence evidence;

  static SearchResult Paused() { return {Status::kPaused, {}}; }
  static SearchResult Nothing() { return {Status::kNothing, {}}; }
  static SearchResult TooLarge() { return {Status::kTooLarge, {}}; }
  static SearchResult Found(Stage stage) {
    return {Status::kFound, {{std::move(stage)}, std::nullopt}};
  }
  static SearchResult Found(Loop loop) {
    return {Status::kFound, {{}, std::move(loop)}};
  }
};

class Search {
 public:
  virtual ~Search() = default;

  // Pauses when the meter is spent; a step is about the work of reading a
  // letter. May be called again only after it has paused.
  virtual SearchResult Resume(Meter& meter) = 0;
};

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_SEARCH_H_
