// Reads the files of kbmag and MAF: one GAP record, `NAME := rec(...);`.

#ifndef TORC_GRAMMAR_KBMAG_READ_H_
#define TORC_GRAMMAR_KBMAG_READ_H_

#include <string_view>

#include "absl/status/statusor.h"
#include "grammar/text/source.h"
#include "rewrite/system/system.h"

namespace torc {

// Whether `text` starts, after any comments, with `NAME :=`.
bool IsKbmag(std::string_view text);

// `source` must be decoded. The pairs become equations; or, if the file says
// `isConfluent := true`, rules as they are written, with the strategy `sweep`.
// Nothing else is concluded from that flag. Fields that only tune kbmag are
// ignored.
absl::StatusOr<System> ReadKbmag(const Source& source);

}  // namespace torc

#endif  // TORC_GRAMMAR_KBMAG_READ_H_
