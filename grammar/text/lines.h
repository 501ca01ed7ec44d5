// The lines of a list of words, read as they arrive.

#ifndef TORC_GRAMMAR_TEXT_LINES_H_
#define TORC_GRAMMAR_TEXT_LINES_H_

#include <cstddef>
#include <istream>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "grammar/text/source.h"

namespace torc {

// Whether `text` holds only space and, with `comments`, perhaps a comment.
bool IsBlank(std::string_view text, bool comments);

struct ListLine {
  std::size_t number = 0;  // From 1, counting blank lines and comments.
  Source source;           // Decoded, and without its line break.
  absl::Status status;     // Why it is not text, if it is not.
};

// Takes every encoding and line break that Decode does.
class LineReader {
 public:
  // `name` is for errors. `in` must outlive this. With `comments`, a line that
  // starts with `#` is one.
  LineReader(std::istream& in, std::string name, bool comments = true);

  // The next line that is neither blank nor a comment. A line longer than
  // limits::kFileBytes is an error, and the last.
  std::optional<ListLine> Next();
  // Whether more input has arrived already.
  bool Ready();

 private:
  void ReadLine(std::string& bytes);
  absl::Status SwitchToUtf16(std::string start);

  std::streambuf* in_;
  std::string name_;
  bool comments_;
  std::stringbuf decoded_;
  std::size_t number_ = 0;
  bool after_return_ = false;
  bool ended_ = false;
};

}  // namespace torc

#endif  // TORC_GRAMMAR_TEXT_LINES_H_
