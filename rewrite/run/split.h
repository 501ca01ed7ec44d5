// Where a word can be cut into two parts that commute.
//
// u v = v u says that the word is equal to one of its rotations, so the
// oracle's keys of the rotations answer for every cut of every rotation.

#ifndef TORC_REWRITE_RUN_SPLIT_H_
#define TORC_REWRITE_RUN_SPLIT_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

// The first `most` lengths of a first part, shortest first. Adds the cost,
// in letters rewritten, to `work`.
std::vector<std::size_t> Cuts(const Model& model, WordView word,
                              std::size_t most, std::uint64_t& work,
                              const Deadline& deadline = {});

// Whether a string has a cut, or some rotation of a cycle has one.
bool MaySplit(const Model& model, WordView word, Shape shape,
              std::uint64_t& work);

}  // namespace torc

#endif  // TORC_REWRITE_RUN_SPLIT_H_
