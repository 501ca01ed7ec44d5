// Writes the files of kbmag and MAF.

#ifndef TORC_GRAMMAR_KBMAG_WRITE_H_
#define TORC_GRAMMAR_KBMAG_WRITE_H_

#include <string>

#include "absl/status/statusor.h"
#include "rewrite/system/system.h"

namespace torc {

// The rules, then the equations, as one record. It says `isConfluent := true`
// only if the rules are checked to be the reduced complete system, since kbprog
// believes that flag. A letter whose name kbmag cannot read gets a new one,
// which a comment gives. Rules that are not plain, are relative or change a
// counter are an InvalidArgument error.
absl::StatusOr<std::string> WriteKbmag(const System& system);

// The same, where the caller knows the answer of IsReducedAndComplete.
absl::StatusOr<std::string> WriteKbmag(const System& system, bool complete);

// The index automaton that kbmag's wordreduce reads from NAME.reduce, beside
// the rules in NAME.kbprog. Requires Sweeper::Accepts(system).
std::string WriteKbmagAutomaton(const System& system);

}  // namespace torc

#endif  // TORC_GRAMMAR_KBMAG_WRITE_H_
