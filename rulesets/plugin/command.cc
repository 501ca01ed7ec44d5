#include "rulesets/plugin/command.h"

#include <utility>

#include "nlohmann/json.hpp"

namespace torc {

Exit Worse(Exit a, Exit b) {
  for (const Exit exit : {Exit::kBadInput, Exit::kUndecided, Exit::kNo}) {
    if (a == exit || b == exit) return exit;
  }
  return Exit::kDone;
}

Exit ExitFor(Answer answer) {
  if (answer == Answer::kMaybe) return Exit::kUndecided;
  return answer == Answer::kYes ? Exit::kDone : Exit::kNo;
}

Option::Option(std::string names, Target target, std::string help)
    : names(std::move(names)), target(target), help(std::move(help)) {}

Option Option::Required() && {
  required = true;
  return std::move(*this);
}

Option Option::Between(double least, double most) && {
  max = most;
  return std::move(*this).AtLeast(least);
}

Option Option::AtLeast(double least) && {
  min = least;
  return std::move(*this);
}

Option Option::OneOf(std::vector<std::string> values) && {
  choices = std::move(values);
  return std::move(*this);
}

void Console::PrintJson(const nlohmann::ordered_json& value) const {
  out << value.dump(-1, ' ', false,
                    nlohmann::ordered_json::error_handler_t::replace)
      << '\n';
}

}  // namespace torc
