#include "verifier/cli/commands/completion_ending.h"

namespace torc {

Ending EndingOf(Completion::Stop stop, const Deadline& deadline) {
  switch (stop) {
    case Completion::Stop::kComplete:
      break;
    case Completion::Stop::kRules:
      return {"rules", "the limit on rules was reached (--max-rules)"};
    case Completion::Stop::kMemory:
      return {"memory", "the limit on memory was reached (--max-memory)"};
    case Completion::Stop::kDeadline:
      if (deadline.SecondsLeft() > 0) return {"interrupt", "interrupted"};
      return {"time", "the time ran out (--time-limit)"};
  }
  return {};
}

Ending EndingOf(CyclicCompletion::Stop stop, const Deadline& deadline) {
  switch (stop) {
    case CyclicCompletion::Stop::kComplete:
      break;
    case CyclicCompletion::Stop::kUnproved:
      return {"unproved", "there is no proof that they are complete"};
    case CyclicCompletion::Stop::kGlobalRules:
      return {"global-rules",
              "the limit on global rules was reached (--max-global-rules)"};
    case CyclicCompletion::Stop::kRules:
      return EndingOf(Completion::Stop::kRules, deadline);
    case CyclicCompletion::Stop::kMemory:
      return EndingOf(Completion::Stop::kMemory, deadline);
    case CyclicCompletion::Stop::kDeadline:
      return EndingOf(Completion::Stop::kDeadline, deadline);
  }
  return {};
}

}  // namespace torc
