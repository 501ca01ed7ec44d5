// Suggestions for a misspelled name.

#ifndef TORC_GRAMMAR_TEXT_SPELLING_H_
#define TORC_GRAMMAR_TEXT_SPELLING_H_

#include <span>
#include <string>
#include <string_view>

namespace torc {

// "; did you mean 'NAME'?" for the one of `known` that is nearest to `typed`,
// or "" if none is near. Case is ignored, and a swap of neighbours is one slip.
std::string DidYouMean(std::string_view typed,
                       std::span<const std::string> known);

}  // namespace torc

#endif  // TORC_GRAMMAR_TEXT_SPELLING_H_
