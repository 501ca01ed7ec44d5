// From words to normal forms, and back.
//
// On many strands one letter is too little to carry along the whole form. So
// letters first fall, past those that they commute with, into layers that are
// each a factor or the inverse of one, and the layers are multiplied in.
// Long words are halved, since the factors of a normal form are fuller still.

#ifndef TORC_RULESETS_BRAID_GARSIDE_NORMAL_FORM_H_
#define TORC_RULESETS_BRAID_GARSIDE_NORMAL_FORM_H_

#include <optional>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"
#include "rulesets/braid/garside/word.h"

namespace torc::braid {

// Every letter i must have 0 < |i| < strands.
Braid NormalForm(const Structure& structure, BraidWordView word);
std::optional<Braid> NormalForm(const Structure& structure, BraidWordView word,
                                Meter& meter);
// x becomes x times `word`. False, with x of no use, if the meter ran out.
bool MultiplyByWord(Braid& x, BraidWordView word, Meter& meter);

// Whether two words are one braid; nothing if the meter ran out. It skips the
// ends that they share, and stops at the first difference that it finds.
std::optional<bool> AreEqual(const Structure& structure, BraidWordView u,
                             BraidWordView v, Meter& meter);

// x as a^-1 b, for positive a and b with no common prefix.
struct Fraction {
  Braid denominator;
  Braid numerator;
};
Fraction ToFraction(const Braid& x);

// A freely reduced word for x, spelled from its fraction.
BraidWord ToWord(const Braid& x);
// Multiplies x by the power of the full twist that leaves the fewest atoms in
// its fraction, and returns how many those are.
std::int64_t Untwist(Braid& x);
// The same braid in another structure on as many strands.
Braid Convert(const Braid& x, const Structure& structure);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_NORMAL_FORM_H_
