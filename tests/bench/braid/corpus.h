// Braids with published or independently computed answers, in a folder of
// tab-separated files.

#ifndef TORC_TESTS_BENCH_BRAID_CORPUS_H_
#define TORC_TESTS_BENCH_BRAID_CORPUS_H_

#include <filesystem>
#include <string>

#include "rulesets/braid/garside/word.h"

namespace torc::braid {

// A word in one of the files. Throws if it is none.
BraidWord CorpusWord(const std::string& text, int strands);

// Prints each wrong row, and a count for each file. True if all are right.
bool CheckCorpus(const std::filesystem::path& folder);

}  // namespace torc::braid

#endif  // TORC_TESTS_BENCH_BRAID_CORPUS_H_
