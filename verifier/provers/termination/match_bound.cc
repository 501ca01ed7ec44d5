// Match-bounds, by completing an automaton with heights.
//
// Where a path reads a left side and has no higher path for the right side
// beside it, one is joined on by two edges that read nothing. All redexes with
// the same rule, and the same lowest edge in the same place, share that path,
// as in the construction of Endrullis, Hofbauer and Waldmann. So the automaton
// stays finite if the heights do.

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "verifier/provers/termination/searches.h"

namespace torc::termination {
namespace {

constexpr std::size_t kMostAutomatonEdges = 400'000;
constexpr std::uint32_t kGreatestHeight = 200;

// It follows paths by itself, and not with a Walker, since it must know which
// edge of each path is the lowest, and pay for each move.
class MatchBoundSearch : public Search {
 public:
  MatchBoundSearch(const Problem& problem, Language language)
      : bound_{language, {}}, by_first_letter_(problem.letters()), nodes_(2) {
    nodes_[1].accepts = true;
    for (const ProblemRule& rule : problem.rules) {
      by_first_letter_[rule.from()[0]].push_back(rules_.size());
      rules_.push_back({rule.from(), rule.to(), 0});
      if (language == Language::kAllWords) continue;
      const Ends path = AddPath(rule.to(), 0);
      rules_.back().entry = path.first;
      Join(0, path.first);
      Join(path.second, 1);
    }
    if (language != Language::kAllWords) return;
    for (const Letter letter : problem.UsedLetters())
      AddEdge({0, 0, letter, 0});
  }

  // Sweeps over the edges until nothing changes.
  SearchResult Resume(Meter& meter) override {
    while (unchanged_ < bound_.edges.size()) {
      if (meter.spent()) return SearchResult::Paused();
      if (bound_.edges.size() > kMostAutomatonEdges ||
          height_ > kGreatestHeight) {
        return SearchResult::TooLarge();
      }
      const std::size_t before = bound_.edges.size();
      if (next_ == before) next_ = 0;
      const MatchBound::Edge edge = bound_.edges[next_++];
      if (edge.letter) {
        for (const std::size_t rule : by_first_letter_[*edge.letter]) {
          Complete(edge.from, rule, meter);
        }
      }
      unchanged_ = bound_.edges.size() == before ? unchanged_ + 1 : 0;
    }
    return SearchResult::Found(std::move(bound_));
  }

 private:
  using State = std::uint32_t;
  using Ends = std::pair<State, State>;

  struct Sides {
    Word from;
    Word to;
    State entry = 0;  // Where the right side starts, as a forward closure.
  };
  struct Node {
    std::vector<std::uint32_t> reading;  // Edges, by their numbers.
    std::vector<State> silent;
    std::vector<State> silent_sources;
    bool accepts = false;
    // The last walk that came here, and the height at which it did.
    std::size_t walk = 0;
    std::uint32_t height = 0;
  };
  struct Path {
    State end = 0;
    std::uint32_t height = ~std::uint32_t{0};
    // Its first edge of that height, and which letter of the word that reads.
    std::uint32_t lowest = 0;
    std::uint32_t place = 0;
  };

  void AddEdge(const MatchBound::Edge& edge) {
    nodes_[edge.from].reading.push_back(bound_.edges.size());
    bound_.edges.push_back(edge);
  }

  Ends AddPath(WordView word, std::uint32_t height) {
    const auto start = static_cast<State>(nodes_.size());
    nodes_.resize(nodes_.size() + word.size() + 1);
    State state = start;
    for (const Letter letter : word) {
      AddEdge({state, state + 1, letter, height});
      ++state;
    }
    height_ = std::max(height_, height);
    return {start, state};
  }

  // Adds an edge that reads nothing.
  void Join(State from, State to) {
    std::vector<State>& silent = nodes_[from].silent;
    if (std::ranges::find(silent, to) != silent.end()) return;
    silent.push_back(to);
    nodes_[to].silent_sources.push_back(from);
    bound_.edges.push_back({from, to, std::nullopt, 0});
    if (!nodes_[to].accepts) return;
    for (open_ = {from}; !open_.empty();) {
      Node& node = nodes_[open_.back()];
      open_.pop_back();
      if (std::exchange(node.accepts, true)) continue;
      open_.insert(open_.end(), node.silent_sources.begin(),
                   node.silent_sources.end());
    }
  }

  // Extends `paths` by silent edges, and keeps the highest to each state.
  void Close(std::vector<Path>& paths, Meter& meter) {
    std::ranges::sort(paths, std::greater<>(), &Path::height);
    ++walk_;
    scratch_.clear();
    for (Path path : paths) {
      for (open_ = {path.end}; !open_.empty();) {
        path.end = open_.back();
        open_.pop_back();
        Node& node = nodes_[path.end];
        if (std::exchange(node.walk, walk_) == walk_) continue;
        node.height = path.height;
        if (!node.reading.empty()) scratch_.push_back(path);
        for (const State next : node.silent) open_.push_back(next);
        meter.Spend(1 + node.silent.size());
      }
    }
    std::swap(paths, scratch_);
  }

  void Step(std::vector<Path>& paths, WordView word, std::uint32_t place) {
    scratch_.clear();
    for (const Path& path : paths) {
      for (const std::uint32_t number : nodes_[path.end].reading) {
        const MatchBound::Edge& edge = bound_.edges[number];
        if (edge.letter != word[place]) continue;
        scratch_.push_back(edge.height < path.height
                               ? Path{0, edge.height, number, place}
                               : path);
        scratch_.back().end = edge.to;
      }
    }
    std::swap(paths, scratch_);
  }

  bool Accepts(const std::vector<Path>& paths) const {
    return std::ranges::any_of(
        paths, [&](const Path& path) { return nodes_[path.end].accepts; });
  }

  // Adds what the redexes of `rule` that start at `start` need.
  void Complete(State start, std::size_t rule, Meter& meter) {
    const auto& [from, to, entry] = rules_[rule];
    meter.Spend(10);
    bool overhangs = false;
    left_ = {{start}};
    for (std::uint32_t i = 0; i < from.size() && !left_.empty(); ++i) {
      overhangs = overhangs || (i > 0 && Accepts(left_));
      if (i > 0) Close(left_, meter);
      Step(left_, from, i);
    }
    if (overhangs) Join(start, entry);
    if (left_.empty()) return;
    right_ = {{start}};
    Close(right_, meter);
    for (std::uint32_t i = 0; i < to.size(); ++i) {
      Step(right_, to, i);
      Close(right_, meter);
    }
    for (const Path& path : left_) {
      const Node& end = nodes_[path.end];
      if (end.walk == walk_ && end.height > path.height) continue;
      const auto [shared, is_new] =
          paths_.try_emplace({path.lowest, path.place, rule});
      if (is_new) shared->second = AddPath(to, path.height + 1);
      Join(start, shared->second.first);
      Join(shared->second.second, path.end);
    }
  }

  MatchBound bound_;
  std::vector<Sides> rules_;
  std::vector<std::vector<std::size_t>> by_first_letter_;
  std::vector<Node> nodes_;
  // By lowest edge, its place, and rule.
  absl::flat_hash_map<std::tuple<std::uint32_t, std::uint32_t, std::size_t>,
                      Ends>
      paths_;
  std::uint32_t height_ = 0;
  std::size_t next_ = 0;
  std::size_t unchanged_ = 0;
  std::size_t walk_ = 0;
  std::vector<Path> left_;
  std::vector<Path> right_;
  std::vector<Path> scratch_;
  std::vector<State> open_;
};

}  // namespace

std::unique_ptr<Search> SearchMatchBound(const Problem& problem,
                                         Language language) {
  return std::make_unique<MatchBoundSearch>(problem, language);
}

}  // namespace torc::termination
