// Random small systems, and what trying every step shows of their confluence.

#ifndef TORC_TESTS_VERIFIER_PROVERS_CONFLUENCE_BRUTE_FORCE_H_
#define TORC_TESTS_VERIFIER_PROVERS_CONFLUENCE_BRUTE_FORCE_H_

#include <cstddef>
#include <optional>
#include <random>
#include <set>

#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc::testing {

// Plain rules over two or three letters. Half never lengthen a word, and for
// those brute force is exact on each word.
System RandomPlainRules(std::mt19937& random);
// The same with variables and global rules here and there.
System RandomSchemas(std::mt19937& random);

// A word of at most `length` letters that has two descendants whose own are
// finitely many and disjoint. Only words are compared.
std::optional<Word> BruteFork(const System& system, Shape shape,
                              std::size_t length);

// The first few hundred descendants of `word`.
std::set<Word> BruteDescendants(const System& system, Shape shape,
                                const Word& word);

}  // namespace torc::testing

#endif  // TORC_TESTS_VERIFIER_PROVERS_CONFLUENCE_BRUTE_FORCE_H_
