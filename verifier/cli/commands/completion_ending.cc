#include "verifier/cli/commands/completion_ending.h"

#include "absl/strings/str_replace.h"
#include "rulesets/plugin/command.h"

namespace torc {

Ending EndingOf(bool complete, Stop stop) {
  if (complete) return {};
  if (stop == Stop::kNone)
    return {"unproved", "there is no proof that they are complete"};
  if (stop == Stop::kInterrupt) return {Name(stop), "interrupted"};
  const std::string what =
      stop == Stop::kTime
          ? "the time ran out"
          : "the limit on " + absl::StrReplaceAll(Name(stop), {{"-", " "}}) +
                " was reached";
  return {Name(stop), what + " (" + FlagOf(stop) + ")"};
}

}  // namespace torc
