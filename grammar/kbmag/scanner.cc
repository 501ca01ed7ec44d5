#include "grammar/kbmag/scanner.h"

#include "absl/strings/ascii.h"
#include "grammar/text/encoding.h"

namespace torc {

bool IsGapNameCharacter(char c) {
  return absl::ascii_isalnum(c) || c == '_' || c == '.';
}

void GapScanner::SkipSplices() {
  while (text_.substr(offset_).starts_with("\\\n")) offset_ += 2;
}

std::size_t GapScanner::Offset() {
  bool in_comment = false;
  for (SkipSplices(); offset_ < text_.size(); SkipSplices()) {
    const char c = text_[offset_];
    in_comment = c == '#' || (in_comment && c != '\n');
    const std::size_t skipped = in_comment ? 1
                                : absl::ascii_isgraph(c)
                                    ? 0
                                    : SpaceLength(text_.substr(offset_));
    if (skipped == 0) break;
    offset_ += skipped;
  }
  return offset_;
}

bool GapScanner::Take(std::string_view symbols) {
  const std::size_t start = Offset();
  for (const char symbol : symbols) {
    if (!Sees(symbol)) {
      offset_ = start;
      return false;
    }
    ++offset_;
  }
  return true;
}

std::string GapScanner::TakeName() {
  std::string name;
  Offset();
  while (offset_ < text_.size() && IsGapNameCharacter(text_[offset_])) {
    name += text_[offset_++];
    SkipSplices();
  }
  return name;
}

bool GapScanner::TakeString(std::string& contents) {
  const std::size_t start = Offset();
  if (!Take("\"")) return false;
  contents.clear();
  for (SkipSplices(); offset_ < text_.size(); SkipSplices()) {
    const char c = text_[offset_++];
    if (c == '"') return true;
    if (c == '\n') break;
    contents += c == '\\' && offset_ < text_.size() ? text_[offset_++] : c;
  }
  offset_ = start;
  return false;
}

void GapScanner::Skip() {
  if (!AtEnd()) ++offset_;
}

}  // namespace torc
