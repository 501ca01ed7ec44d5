// One answer of `torc braid`, written as text or as a JSON object.
//
// A value goes into the text as it is, and into the JSON under its name. Normal
// forms can run to millions of letters, so no tree of values is built.

#ifndef TORC_RULESETS_BRAID_COMMANDS_REPLY_H_
#define TORC_RULESETS_BRAID_COMMANDS_REPLY_H_

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"
#include "rulesets/braid/oracle/notation.h"

namespace torc::braid {

struct ReplyStyle {
  bool json = false;
  Notation notation = Notation::kStandard;
  // Factors as permutation tables, and not as words.
  bool permutations = false;
};

// Whether Delta stands before the factors or after them.
enum class Side { kLeft, kRight };

class Reply {
 public:
  // Normal forms count against `meter`. If that runs out while one is
  // written, then the reply is incomplete.
  Reply(ReplyStyle style, int strands, Meter& meter)
      : style_(style), strands_(strands), meter_(meter) {}

  // Only in the text.
  Reply& Say(std::string_view text);
  // Only in the JSON.
  Reply& Flag(std::string_view name, bool value);
  Reply& Null(std::string_view name);
  Reply& Stopped(Stop stop);  // As NoteStop.

  Reply& Number(std::string_view name, std::int64_t value);
  Reply& Text(std::string_view name, std::string_view value);
  Reply& Numbers(std::string_view name, std::span<const int> values);
  Reply& Word(std::string_view name, BraidWordView word);
  // The fields "inf" and "factors", and for bands also "blocks".
  Reply& Form(const Braid& x, Side side = Side::kLeft);
  // In the text, each on a line of its own.
  Reply& Words(std::string_view name, std::span<const BraidWord> words);
  Reply& Forms(std::string_view name, std::span<const Braid> braids);

  bool complete() const { return complete_; }
  // With the last line break.
  std::string Finish() &&;

 private:
  void Name(std::string_view name);
  void Comma();
  // An array in the JSON, and a line for each item in the text.
  template <typename Items, typename AppendItem>
  void AppendList(const Items& items, AppendItem append);
  void AppendWord(BraidWordView word);
  void AppendFactor(const Structure& structure, FactorView factor);
  void JsonForm(const Braid& x, std::span<const Factor> factors);

  ReplyStyle style_;
  int strands_;
  Meter& meter_;
  std::string out_ = style_.json ? "{" : "";
  BraidWord letters_;
  bool complete_ = true;
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_COMMANDS_REPLY_H_
