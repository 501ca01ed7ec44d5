#include "verifier/cli/suggest.h"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "absl/strings/str_cat.h"
#include "rulesets/library/library.h"

namespace torc {
namespace {

// Keeps those candidates that begin with what has been typed.
class Offers {
 public:
  explicit Offers(std::string typed) : typed_(std::move(typed)) {}

  const std::string& typed() const { return typed_; }
  const std::string& lines() const { return lines_; }

  void Add(const std::string& word, const std::string& description = "") {
    if (!word.starts_with(typed_)) return;
    absl::StrAppend(&lines_, word, "\t", description, "\n");
  }

  // An argument's name says what it is: a FILE is a path or a shipped rule set,
  // a RULESET is only the latter, and a WORD is neither.
  void AddValues(const Option& option, const std::string& prefix = "") {
    for (const std::string& choice : option.choices) Add(prefix + choice);
    if (option.names == "FILE" || option.names == "RULESET") {
      for (const Source& source : ShippedRuleSets()) Add(source.name);
    }
    const bool is_text = std::holds_alternative<std::string*>(option.target) ||
                         TakesTheRest(option);
    if (is_text && option.choices.empty() && option.names != "RULESET" &&
        option.names != "WORD") {
      lines_ += ":files\n";
    }
  }

 private:
  std::string typed_;
  std::string lines_;
};

// Null unless `word` names a flag that takes a value.
const Option* FlagWithValue(const std::vector<Option>& options,
                            std::string_view word) {
  for (const Option& option : options) {
    for (const std::string& name : FlagNames(option)) {
      if (name == word && !ValueKind(option).empty()) return &option;
    }
  }
  return nullptr;
}

void OfferFlags(const std::vector<Option>& options, Offers& offers) {
  const std::string& typed = offers.typed();
  if (const std::size_t equals = typed.find('='); equals != std::string::npos) {
    if (const Option* flag = FlagWithValue(options, typed.substr(0, equals))) {
      offers.AddValues(*flag, typed.substr(0, equals + 1));
    }
    return;
  }
  for (const Option& option : options) {
    for (const std::string& name : FlagNames(option)) {
      offers.Add(name, option.help);
    }
  }
  offers.Add("--help", "List the options, with an example");
}

// `before` is what stands between the command's name and the last word.
void OfferInCommand(const std::vector<Option>& options,
                    std::span<const std::string> before, Offers& offers) {
  std::size_t arguments = 0;
  bool flags_ended = false;
  const Option* waiting = nullptr;
  for (const std::string& word : before) {
    if (waiting != nullptr) {
      waiting = nullptr;
    } else if (flags_ended || !LooksLikeFlag(word)) {
      ++arguments;
    } else {
      flags_ended = word == "--";
      waiting = FlagWithValue(options, word);
    }
  }
  if (waiting != nullptr) return offers.AddValues(*waiting);
  if (flags_ended || !offers.typed().starts_with('-')) {
    for (const Option& option : options) {
      if (!IsArgument(option)) continue;
      if (arguments == 0 || TakesTheRest(option)) {
        return offers.AddValues(option);
      }
      --arguments;
    }
  }
  if (!flags_ended) OfferFlags(options, offers);
}

void OfferInGroup(const Catalogue& catalogue, const std::string& group,
                  Offers& offers) {
  if (offers.typed().starts_with('-')) {
    offers.Add("--help", "List the commands");
    if (!group.empty()) return;
    offers.Add("--version", "Print the version");
    offers.Add("--man", "Print the manual page");
    return;
  }
  for (const auto* usages : {&catalogue.groups, &catalogue.commands}) {
    for (const Usage& usage : *usages) {
      if (usage.name.empty() || GroupOf(usage) != group) continue;
      offers.Add(LastName(usage), usage.summary);
    }
  }
}

const Usage* UsageNamed(const std::vector<Usage>& usages,
                        const std::string& name) {
  const auto found =
      std::find_if(usages.begin(), usages.end(),
                   [&](const Usage& usage) { return usage.name == name; });
  return found == usages.end() ? nullptr : &*found;
}

}  // namespace

std::string Suggest(const Catalogue& catalogue,
                    std::span<const std::string> words) {
  Offers offers(words.empty() ? "" : words.back());
  if (!words.empty()) words = words.first(words.size() - 1);
  std::string name;
  for (std::size_t i = 0; i < words.size(); ++i) {
    absl::StrAppend(&name, i == 0 ? "" : " ", words[i]);
    if (const Usage* command = UsageNamed(catalogue.commands, name)) {
      std::vector<Option> options = command->options;
      options.insert(options.end(), catalogue.shared.begin(),
                     catalogue.shared.end());
      OfferInCommand(options, words.subspan(i + 1), offers);
      return offers.lines();
    }
  }
  if (UsageNamed(catalogue.groups, name) != nullptr) {
    OfferInGroup(catalogue, name, offers);
  }
  return offers.lines();
}

}  // namespace torc
