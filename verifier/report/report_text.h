// The report of `verify`, for people.

#ifndef TORC_VERIFIER_REPORT_REPORT_TEXT_H_
#define TORC_VERIFIER_REPORT_REPORT_TEXT_H_

#include <ostream>
#include <string>
#include <vector>

#include "verifier/queries/judge.h"

namespace torc {

// What an accepted witness shows, in a sentence without its full stop.
std::string Summarize(const Claim& claim, const Witness& witness);
// Its conjugator, or the values of its variables; empty if it has neither.
std::string Particulars(const Claim& claim, const Witness& witness);

// Whether a witness might hold for only one reading of `split`.
bool DependsOnSplit(const Claim& claim);

// A row for each claim and verdict, with the values of a parameter as a range,
// and under a refuted claim its witness in one line.
void PrintVerdicts(const std::vector<FileReport>& reports, std::ostream& out);

// The proof, or each witness step by step, and what was searched.
void PrintDetails(const Judgement& judgement, std::ostream& out);

// "35 proved, 8 refuted; all as expected."
void PrintTotals(const std::vector<FileReport>& reports, std::ostream& out);

}  // namespace torc

#endif  // TORC_VERIFIER_REPORT_REPORT_TEXT_H_
