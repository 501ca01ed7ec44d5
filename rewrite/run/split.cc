#include "rewrite/run/split.h"

#include <string>

#include "absl/container/flat_hash_set.h"

namespace torc {
namespace {

std::string KeyOfRotation(const Model& model, WordView word, std::size_t start,
                          std::uint64_t& work) {
  const Element element = model.Meaning(Rotate(word, start));
  constexpr std::uint64_t kWorkPerGenerator = 4;
  work += kWorkPerGenerator * (element.size() + 1);
  return model.oracle->Key(element);
}

}  // namespace

std::vector<std::size_t> Cuts(const Model& model, WordView word,
                              std::size_t most, std::uint64_t& work,
                              const Deadline& deadline) {
  constexpr std::size_t kLongWord = 256;
  std::vector<std::size_t> cuts;
  if (word.size() < 2) return cuts;
  const std::string key = KeyOfRotation(model, word, 0, work);
  for (std::size_t cut = 1; cut < word.size() && cuts.size() < most; ++cut) {
    if (word.size() > kLongWord && deadline.Passed()) break;
    if (KeyOfRotation(model, word, cut, work) == key) cuts.push_back(cut);
  }
  return cuts;
}

bool MaySplit(const Model& model, WordView word, Shape shape,
              std::uint64_t& work) {
  if (shape == Shape::kString) return !Cuts(model, word, 1, work).empty();
  absl::flat_hash_set<std::string> keys;
  for (std::size_t start = 0; start < word.size(); ++start) {
    if (!keys.insert(KeyOfRotation(model, word, start, work)).second) {
      return true;
    }
  }
  return false;
}

}  // namespace torc
