#include "verifier/provers/termination/weights.h"

#include <algorithm>
#include <map>
#include <utility>

#include "verifier/kernel/termination/sides.h"
#include "verifier/kernel/termination/stages.h"
#include "verifier/provers/termination/cone.h"

namespace torc::termination {
namespace {

// A cone with an unknown for each letter in use.
class WeightCone {
 public:
  explicit WeightCone(const Problem& problem)
      : letters_(problem.letters()), used_(problem.UsedLetters()) {}

  bool IsTooLarge() const { return used_.size() > Cone::kMostUnknowns; }

  // The fixed letters lose weight, and no letter of a variable gains any.
  void AddArrow(const Arrow& arrow, std::optional<std::size_t> group) {
    using Loss = std::map<Letter, int>;
    Loss fixed;
    std::map<std::pair<std::ptrdiff_t, std::size_t>, Loss> by_letter;
    for (const int sign : {1, -1}) {
      for (const Symbol& symbol :
           sign > 0 ? LeftSide(arrow) : RightSide(arrow)) {
        for (std::size_t i = 0; i < symbol.letters.size(); ++i) {
          Loss& loss =
              symbol.IsVariable() ? by_letter[{symbol.variable, i}] : fixed;
          loss[symbol.letters[i]] += sign;
        }
      }
    }
    Add(fixed, group);
    for (const auto& [letter, loss] : by_letter) Add(loss, std::nullopt);
  }

  void WantAllPositive() {
    for (const Letter letter : used_.letters()) Add({{letter, 1}}, letter);
  }

  bool Solve(Allowance& allowance) {
    if (!cone_) cone_.emplace(used_.size(), std::move(rows_));
    return cone_->Solve(allowance);
  }

  std::optional<Weights> Result() const {
    const auto point = cone_->Point();
    if (!point) return std::nullopt;
    Weights order{std::vector<std::int64_t>(letters_)};
    for (std::size_t i = 0; i < used_.size(); ++i) {
      order.weights[used_.letters()[i]] = (*point)[i];
    }
    return order;
  }

 private:
  void Add(const std::map<Letter, int>& loss,
           std::optional<std::size_t> group) {
    Inequality row{{}, group};
    for (const auto& [letter, times] : loss) {
      if (times != 0) row.terms.emplace_back(used_.IndexOf(letter), times);
    }
    if (group || !row.terms.empty()) rows_.push_back(std::move(row));
  }

  std::size_t letters_;
  LetterSet used_;
  std::vector<Inequality> rows_;
  std::optional<Cone> cone_;
};

class TileWeightSearch : public Search {
 public:
  TileWeightSearch(const Problem& problem, Tiling tiling,
                   const Deadline& deadline)
      : tiling_(tiling) {
    const absl::StatusOr<Tiled> tiled = Tile(problem, tiling, deadline);
    if (!tiled.ok()) return;
    tiles_ = tiled->problem.letters();
    std::vector<bool> occurs(problem.arrows.size());
    for (const std::size_t source : tiled->sources) occurs[source] = true;
    has_idle_arrow_ = std::ranges::find(occurs, false) != occurs.end();
    cone_.emplace(tiled->problem);
    if (has_idle_arrow_ || cone_->IsTooLarge()) return;
    for (std::size_t i = 0; i < tiled->sources.size(); ++i) {
      cone_->AddArrow(tiled->problem.arrows[i], tiled->sources[i]);
    }
  }

  Outcome Resume(Allowance& allowance) override {
    if (has_idle_arrow_) {
      return Outcome::Found(
          TileWeights{tiling_, std::vector<std::int64_t>(tiles_)});
    }
    if (!cone_ || cone_->IsTooLarge()) return Outcome::TooLarge();
    if (!cone_->Solve(allowance)) return Outcome::Paused();
    std::optional<Weights> order = cone_->Result();
    return order
               ? Outcome::Found(TileWeights{tiling_, std::move(order->weights)})
               : Outcome::Nothing();
  }

 private:
  Tiling tiling_;
  std::size_t tiles_ = 0;
  bool has_idle_arrow_ = false;  // One with no instance needs no weights.
  std::optional<WeightCone> cone_;
};

}  // namespace

std::optional<Weights> FindWeights(const Problem& problem,
                                   Allowance& allowance) {
  WeightCone cone(problem);
  if (cone.IsTooLarge()) return std::nullopt;
  for (std::size_t i = 0; i < problem.arrows.size(); ++i) {
    cone.AddArrow(problem.arrows[i], i);
  }
  return cone.Solve(allowance) ? cone.Result() : std::nullopt;
}

std::optional<Weights> FindPositiveWeights(const Problem& problem,
                                           Allowance& allowance) {
  WeightCone cone(problem);
  if (cone.IsTooLarge()) return std::nullopt;
  for (const Arrow& arrow : problem.arrows) cone.AddArrow(arrow, std::nullopt);
  cone.WantAllPositive();
  return cone.Solve(allowance) ? cone.Result() : std::nullopt;
}

std::unique_ptr<Search> SearchTileWeights(const Problem& problem, Tiling tiling,
                                          const Deadline& deadline) {
  return std::make_unique<TileWeightSearch>(problem, tiling, deadline);
}

}  // namespace torc::termination
