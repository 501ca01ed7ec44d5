// Tiling, after Geser, Hofbauer and Waldmann. Width 2 on all words is root
// labelling.
//
// A word is replaced by the sequence of its factors of k letters, its tiles,
// and a rule l -> r by tiles(x l y) -> tiles(x r y), for each x and y of k - 1
// letters. Each step on a padded string is then a step on its tiles. On cycles,
// a step on w gives k steps on w^k, which is long enough to have an x and a y.
//
// By Dershowitz's theorem, rules terminate on strings if they do on the right
// sides of their forward closures. Those are the least set of words that holds
// each right side, is closed under rewriting, and with x l' holds x r, if l' is
// a proper prefix of l and not empty. Only their tiles are then needed.

#include <algorithm>
#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "rewrite/limits/meter.h"
#include "verifier/kernel/termination/sides.h"
#include "verifier/kernel/termination/stages.h"

namespace torc::termination {
namespace {

constexpr std::size_t kWidest = 32;
constexpr std::size_t kMostTiles = 10'000;
constexpr std::size_t kMostTiledRules = 30'000;
constexpr std::size_t kMostTilingSteps = 2'000'000;
constexpr std::size_t kLongestTileName = 200;

class TileSet {
 public:
  TileSet(std::size_t width, const Deadline& deadline)
      : margin_(width - 1), meter_(deadline, kMostTilingSteps + 1) {}

  // Adds the tiles of `word`.
  void Add(WordView word) {
    for (std::size_t i = 0; i + margin_ < word.size(); ++i) {
      if (Holds(word.substr(i, margin_ + 1))) continue;
      Word& letters = next_[Word(word.substr(i, margin_))];
      const Letter last = word[i + margin_];
      letters.insert(std::ranges::lower_bound(letters, last), last);
      ++size_;
    }
  }

  // Whether it holds the tiles of `word`.
  bool Holds(WordView word) {
    for (std::size_t i = 0; i + margin_ < word.size(); ++i) {
      if (Next(word.substr(i, margin_)).find(word[i + margin_]) == Word::npos) {
        return false;
      }
    }
    return true;
  }

  // Each x that a tile starts with, least first.
  std::vector<Word> LeftContexts() const {
    std::vector<Word> contexts;
    contexts.reserve(next_.size());
    for (const auto& [x, letters] : next_) contexts.push_back(x);
    return contexts;
  }

  // Each y that can follow `word`, least first; or some, if there are too many.
  std::vector<Word> RightContexts(WordView word) {
    std::vector<Word> paths = {Word(word.substr(word.size() - margin_))};
    for (std::size_t i = 0; i < margin_; ++i) {
      std::vector<Word> longer;
      for (const Word& path : paths) {
        for (const Letter letter : Next(WordView(path).substr(i))) {
          longer.push_back(path + letter);
          Charge(1);
        }
        if (IsTooLarge()) return {};
      }
      paths = std::move(longer);
    }
    for (Word& path : paths) path.erase(0, margin_);
    return paths;
  }

  std::vector<Word> Tiles() const {
    std::vector<Word> tiles;
    for (const auto& [x, letters] : next_) {
      for (const Letter letter : letters) tiles.push_back(x + letter);
    }
    return tiles;
  }

  std::size_t size() const { return size_; }
  void Charge(std::size_t steps) { meter_.Spend(steps); }
  // Once it is, no result of this class may be used.
  bool IsTooLarge() const { return size_ > kMostTiles || meter_.spent(); }

 private:
  WordView Next(WordView x) {
    Charge(1);
    const auto found = next_.find(x);
    return found == next_.end() ? WordView() : found->second;
  }

  std::size_t margin_;
  Meter meter_;
  // The last letters of the tiles that start with each word.
  std::map<Word, Word, std::less<>> next_;
  std::size_t size_ = 0;
};

void AddAllTiles(const Problem& problem, std::size_t width, TileSet& tiles) {
  const Word used = problem.UsedLetters();
  std::vector<std::size_t> digits(width, 0);
  while (!tiles.IsTooLarge()) {
    Word tile;
    for (const std::size_t digit : digits) tile.push_back(used[digit]);
    tiles.Add(tile);
    std::size_t i = 0;
    while (i < width && ++digits[i] == used.size()) digits[i++] = 0;
    if (i == width) return;
  }
}

// Words are padded with two new letters, one for each end.
void AddForwardTiles(const Problem& problem, std::size_t width,
                     TileSet& tiles) {
  const Word begin(width - 1, static_cast<Letter>(problem.letters()));
  const Word end(width - 1, static_cast<Letter>(problem.letters() + 1));
  const auto add = [&](Word x, const Word& middle, const Word& y) {
    tiles.Add(x.append(middle).append(y));
  };
  for (const ProblemRule& rule : problem.rules) add(begin, rule.to(), end);
  for (std::size_t before = 0; before != tiles.size();) {
    before = tiles.size();
    for (const Word& x : tiles.LeftContexts()) {
      for (const ProblemRule& rule : problem.rules) {
        if (tiles.IsTooLarge()) return;
        const Word word = x + rule.from();
        for (std::size_t read = 1; read <= rule.from().size(); ++read) {
          const Word last = word.substr(read - 1, width);
          if (!tiles.Holds(last)) break;
          if (read == rule.from().size()) {
            for (const Word& y : tiles.RightContexts(word)) {
              if (!tiles.IsTooLarge()) add(x, rule.to(), y);
            }
          } else if (tiles.Holds(last.substr(1) + end)) {
            add(x, rule.to(), end);
          }
        }
      }
    }
  }
}

absl::Status CheckTilingApplies(const Problem& problem, const Tiling& tiling) {
  if (tiling.width < 2 || tiling.width > kWidest) {
    return absl::InvalidArgumentError(
        absl::StrCat("the width is not from 2 to ", kWidest));
  }
  if (problem.first_marked || !problem.IsPlain() ||
      problem.UsedLetters().empty()) {
    return absl::InvalidArgumentError(
        "tiling needs letters, and unmarked rules with no variable");
  }
  const bool forward = tiling.language != Language::kAllWords;
  const bool cycle = problem.shape == Shape::kCycle;
  if ((forward || cycle) && problem.HasEmptyLeftSide()) {
    return absl::InvalidArgumentError("a left side is empty");
  }
  if (forward &&
      (cycle || !std::ranges::all_of(problem.rules, &ProblemRule::strict))) {
    return absl::InvalidArgumentError(
        "forward closures prove nothing about cycles or relative rules");
  }
  return absl::OkStatus();
}

std::string TileName(const Problem& problem, WordView tile,
                     std::size_t number) {
  std::string name;
  for (const Letter letter : tile) {
    name += name.empty() ? "[" : " ";
    if (letter < problem.letters()) {
      name += problem.names[letter];
    } else {
      name += letter == problem.letters() ? "<" : ">";
    }
  }
  return name.size() > kLongestTileName ? absl::StrCat("[tile ", number, "]")
                                        : name + "]";
}

}  // namespace

absl::StatusOr<Tiled> Tile(const Problem& problem, const Tiling& tiling,
                           const Deadline& deadline) {
  if (absl::Status s = CheckTilingApplies(problem, tiling); !s.ok()) return s;
  const auto too_large = [&] {
    return deadline.Passed()
               ? absl::DeadlineExceededError("time ran out")
               : absl::ResourceExhaustedError("the tiling is too large");
  };
  TileSet set(tiling.width, deadline);
  if (tiling.language == Language::kAllWords) {
    AddAllTiles(problem, tiling.width, set);
  } else {
    AddForwardTiles(problem, tiling.width, set);
  }
  if (set.IsTooLarge()) return too_large();
  const std::vector<Word> tiles = set.Tiles();
  Tiled tiled{{problem.system, problem.shape, {}, std::nullopt, {}}, {}};
  for (std::size_t i = 0; i < tiles.size(); ++i) {
    tiled.problem.names.push_back(TileName(problem, tiles[i], i));
  }
  const auto encode = [&](WordView word) {
    set.Charge(word.size());
    Word code;
    for (std::size_t i = 0; i + tiling.width <= word.size(); ++i) {
      const auto tile = std::lower_bound(tiles.begin(), tiles.end(),
                                         word.substr(i, tiling.width));
      code.push_back(static_cast<Letter>(tile - tiles.begin()));
    }
    return code;
  };
  const std::vector<Word> contexts = set.LeftContexts();
  for (std::size_t i = 0; i < problem.rules.size(); ++i) {
    const ProblemRule& rule = problem.rules[i];
    for (const Word& x : contexts) {
      const Word from = x + rule.from();
      const Word to = x + rule.to();
      if (set.Holds(from)) {
        for (const Word& y : set.RightContexts(from)) {
          tiled.problem.rules.push_back(
              PlainRule(encode(from + y), encode(to + y), rule.strict));
          tiled.sources.push_back(i);
          if (set.IsTooLarge()) break;
        }
      }
      if (set.IsTooLarge() || tiled.sources.size() > kMostTiledRules) {
        return too_large();
      }
    }
  }
  return tiled;
}

absl::StatusOr<StageResult> Check(const Problem& problem, const Tiling& tiling,
                                  const Deadline& deadline) {
  absl::StatusOr<Tiled> tiled = Tile(problem, tiling, deadline);
  if (!tiled.ok()) return tiled.status();
  StageResult progress{"tiling", {}, {}, OutlineOf(tiled->problem)};
  progress.problems.push_back(std::move(tiled->problem));
  return progress;
}

// A rule goes down if all its instances do, and so if it has none.
absl::StatusOr<StageResult> Check(const Problem& problem,
                                  const TileWeights& order,
                                  const Deadline& deadline) {
  const absl::StatusOr<Tiled> tiled = Tile(problem, order.tiling, deadline);
  if (!tiled.ok()) return tiled.status();
  if (absl::Status s = CheckNaturals(tiled->problem, order.weights); !s.ok()) {
    return s;
  }
  const auto weight = [&](Letter tile) { return order.weights[tile]; };
  std::vector<Decrease> decreases(problem.rules.size(), Decrease::kStrict);
  for (std::size_t i = 0; i < tiled->sources.size(); ++i) {
    const ProblemRule& instance = tiled->problem.rules[i];
    Decrease& least = decreases[tiled->sources[i]];
    least = std::min(
        least, CompareWeights(LeftSide(instance), RightSide(instance), weight));
  }
  auto progress = RemoveDecreasing(problem, decreases, "weights of tiles");
  if (progress.ok()) progress->tiles = OutlineOf(tiled->problem);
  return progress;
}

}  // namespace torc::termination
