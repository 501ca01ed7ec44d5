// Parses a file and the files that it includes.

#ifndef TORC_GRAMMAR_LANGUAGE_SYNTAX_PROGRAM_H_
#define TORC_GRAMMAR_LANGUAGE_SYNTAX_PROGRAM_H_

#include <memory>

#include "absl/status/statusor.h"
#include "grammar/language/library.h"
#include "grammar/language/syntax/tree.h"
#include "grammar/text/source.h"

namespace torc::syntax {

absl::StatusOr<std::shared_ptr<const Program>> ParseProgram(
    Source source, const Library& library);

// In the form of ErrorAt. An error with no place is about the whole file.
absl::Status Locate(const InputError& error, const Program& program);

}  // namespace torc::syntax

#endif  // TORC_GRAMMAR_LANGUAGE_SYNTAX_PROGRAM_H_
