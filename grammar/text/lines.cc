#include "grammar/text/lines.h"

#include <string_view>
#include <utility>

#include "grammar/text/encoding.h"
#include "grammar/text/limits.h"

namespace torc {
namespace {

constexpr int kEndOfInput = std::streambuf::traits_type::eof();

}  // namespace

bool IsBlank(std::string_view text, bool comments) {
  while (const std::size_t space = SpaceLength(text)) text.remove_prefix(space);
  return text.empty() || (comments && text.front() == '#');
}

LineReader::LineReader(std::istream& in, std::string name, bool comments)
    : in_(in.rdbuf()), name_(std::move(name)), comments_(comments) {}

bool LineReader::Ready() {
  if (after_return_ && in_->in_avail() > 0 && in_->sgetc() == '\n') {
    in_->sbumpc();
    after_return_ = false;
  }
  return in_->in_avail() > 0;
}

// With its line break, or the first byte of that.
void LineReader::ReadLine(std::string& bytes) {
  if (after_return_ && in_->sgetc() == '\n') in_->sbumpc();
  int byte = 0;
  do {
    byte = in_->sbumpc();
    ended_ = byte == kEndOfInput || bytes.size() > limits::kFileBytes;
    if (ended_) return;
    bytes += static_cast<char>(byte);
  } while (byte != '\n' && byte != '\r');
  after_return_ = byte == '\r';
}

// Its line breaks take two bytes, so it is decoded as a whole.
absl::Status LineReader::SwitchToUtf16(std::string start) {
  after_return_ = false;
  while (!ended_) {
    ReadLine(start);
    after_return_ = false;
  }
  const absl::StatusOr<Source> whole = Decode({name_, std::move(start)});
  if (!whole.ok()) return whole.status();
  decoded_.str(whole->text);
  in_ = &decoded_;
  ended_ = false;
  return absl::OkStatus();
}

std::optional<ListLine> LineReader::Next() {
  while (!ended_) {
    ListLine line = {++number_, {name_, ""}, {}};
    std::string& text = line.source.text;
    ReadLine(text);
    if (number_ == 1 && in_ != &decoded_ &&
        (IsUtf16(text) ||
         (text.size() == 1 && Ready() && in_->sgetc() == '\0'))) {
      line.status = SwitchToUtf16(std::exchange(text, ""));
      if (!line.status.ok()) return line;
      number_ = 0;
      continue;
    }
    if (text.ends_with('\n') || text.ends_with('\r')) text.pop_back();
    if (const std::size_t at = text.find('\0'); at != std::string::npos) {
      line.status =
          ErrorAt(line.source, at,
                  "a zero byte; expected text in UTF-8 or UTF-16", line.number);
      return line;
    }
    absl::StatusOr<Source> decoded = Decode({name_, std::exchange(text, "")});
    line.status = decoded.status();
    if (decoded.ok()) line.source = *std::move(decoded);
    if (!line.status.ok() || !IsBlank(line.source.text, comments_)) return line;
  }
  return std::nullopt;
}

}  // namespace torc
