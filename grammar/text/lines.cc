#include "grammar/text/lines.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "grammar/text/encoding.h"
#include "grammar/text/limits.h"

namespace torc {

bool IsBlank(std::string_view text, bool comments) {
  text = WithoutLeadingSpace(text);
  return text.empty() || (comments && text.front() == '#');
}

LineReader::LineReader(std::istream& in, std::string name, bool comments)
    : in_(in.rdbuf()), name_(std::move(name)), comments_(comments) {}

bool LineReader::Fill() {
  constexpr std::streamsize kBlock = 1 << 16;
  if (at_ < block_.size()) return true;
  if (in_ == nullptr) return false;
  try {
    if (in_->sgetc() != std::streambuf::traits_type::eof()) {
      const auto size = std::clamp<std::streamsize>(in_->in_avail(), 1, kBlock);
      block_.resize(size);
      at_ = 0;
      block_.resize(in_->sgetn(block_.data(), size));
      return true;
    }
  } catch (const std::ios_base::failure& error) {
    failure_ = absl::InvalidArgumentError(
        name_ + ": error: cannot read: " + error.code().message());
  }
  in_ = nullptr;
  at_ = block_.size();
  return false;
}

bool LineReader::Ready() {
  const auto arrived = [&] {
    return at_ < block_.size() ||
           (in_ != nullptr && in_->in_avail() > 0 && Fill());
  };
  if (after_return_ && arrived()) {
    after_return_ = false;
    if (block_[at_] == '\n') ++at_;
  }
  return arrived();
}

// In pieces, since one growing string would need thrice the limit to refuse.
absl::StatusOr<std::string> LineReader::Take(bool all) {
  std::vector<std::string> pieces;
  std::size_t total = 0;
  for (bool broken = false; !broken && Fill();) {
    std::string_view rest = std::string_view(block_).substr(at_);
    const auto end = std::ranges::find_if(
        rest, [](char byte) { return byte == '\n' || byte == '\r'; });
    broken = !all && end != rest.end();
    if (broken) rest = {rest.begin(), end + 1};
    at_ += rest.size();
    after_return_ = broken && rest.back() == '\r';
    if (broken && pieces.empty()) return std::string(rest);
    total += rest.size();
    if (total > limits::kFileBytes + (broken ? 1 : 0)) {
      in_ = nullptr;
      at_ = block_.size();
      return absl::InvalidArgumentError(
          absl::StrFormat("%s:%d: error: longer than the limit of %d MiB",
                          name_, number_, limits::kFileBytes >> 20));
    }
    pieces.emplace_back(rest);
  }
  if (!failure_.ok()) return std::exchange(failure_, {});
  return absl::StrJoin(pieces, "");
}

// Its line breaks take two bytes, so it is decoded as a whole.
absl::Status LineReader::SwitchToUtf16(const std::string& start) {
  const absl::StatusOr<std::string> rest = Take(/*all=*/true);
  if (!rest.ok()) return rest.status();
  absl::StatusOr<Source> whole = Decode({name_, start + *rest});
  if (!whole.ok()) return whole.status();
  block_ = std::move(whole->text);
  at_ = 0;
  after_return_ = false;
  decoded_ = true;
  return absl::OkStatus();
}

std::optional<ListLine> LineReader::Next() {
  while (Fill() || !failure_.ok()) {
    if (std::exchange(after_return_, false) && Fill() && block_[at_] == '\n') {
      ++at_;
      continue;
    }
    ListLine line = {++number_, {name_, ""}, {}};
    absl::StatusOr<std::string> bytes = Take(/*all=*/false);
    if (!bytes.ok()) {
      line.status = bytes.status();
      return line;
    }
    std::string& text = line.source.text;
    text = *std::move(bytes);
    if (number_ == 1 && !decoded_ &&
        (IsUtf16(text) ||
         (text.size() == 1 && Fill() && block_[at_] == '\0'))) {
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
    // Here such bytes are Latin-1, and UTF-8's mark tells Decode so.
    if (IsUtf16(text)) text.insert(0, "\xEF\xBB\xBF");
    absl::StatusOr<Source> decoded = Decode({name_, std::exchange(text, "")});
    line.status = decoded.status();
    if (decoded.ok()) line.source = *std::move(decoded);
    if (!line.status.ok() || !IsBlank(line.source.text, comments_)) return line;
  }
  return std::nullopt;
}

}  // namespace torc
