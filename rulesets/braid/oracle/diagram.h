// Braid diagrams.
//
// They read from left to right, with strand 1 on top. In sigma_i the strand
// that comes down from place i passes over the other, which makes the crossing
// positive (right-handed). The one below has a gap, so any background will do.

#ifndef TORC_RULESETS_BRAID_ORACLE_DIAGRAM_H_
#define TORC_RULESETS_BRAID_ORACLE_DIAGRAM_H_

#include "rulesets/braid/garside/word.h"
#include "rulesets/plugin/artist.h"

namespace torc::braid {

// As Artist::Draw, with a stroke for each strand. In a closed braid the strands
// of one component share a colour.
Sketch Diagram(int strands, BraidWordView word, double pitch, bool closed);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_ORACLE_DIAGRAM_H_
