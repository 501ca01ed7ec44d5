#include "rewrite/match/automaton.h"

#include <algorithm>
#include <utility>

namespace torc {

struct Automaton::Trie {
  struct Node {
    // If the node is a variable, the letters on which it stays where it is.
    const LetterSet* range = nullptr;
    // The variables that may come next, which are entered without a letter.
    Nodes variables;
    std::vector<RuleId> rules;
  };

  explicit Trie(const System& system) {
    for (std::size_t id = 0; id < system.rules.size(); ++id) {
      const Pattern& left = system.rules[id].left;
      std::uint32_t node = 0;
      for (std::size_t i = left.fixed.size(); i-- > 0;) {
        for (std::size_t j = left.fixed[i].size(); j-- > 0;) {
          node = AddLetter(node, left.fixed[i][j]);
        }
        if (i > 0) node = AddVariable(node, left.variables[i - 1].range);
      }
      nodes[node].rules.push_back(static_cast<RuleId>(id));
    }
  }

  std::uint32_t AddLetter(std::uint32_t node, Letter letter) {
    const auto [edge, is_new] = edges.try_emplace({node, letter}, nodes.size());
    if (is_new) nodes.emplace_back();
    return edge->second;
  }

  std::uint32_t AddVariable(std::uint32_t node, const LetterSet& range) {
    for (const std::uint32_t next : nodes[node].variables) {
      if (*nodes[next].range == range) return next;
    }
    nodes[node].variables.push_back(nodes.size());
    nodes.push_back({&range, {}, {}});
    return nodes.size() - 1;
  }

  std::vector<Node> nodes = {Node()};
  absl::flat_hash_map<std::pair<std::uint32_t, std::uint16_t>, std::uint32_t>
      edges;
};

Automaton::Automaton(const System& system, std::size_t cap)
    : trie_(std::make_shared<const Trie>(system)),
      letters_(system.alphabet.size()),
      cap_(cap) {
  Forget();
}

void Automaton::Forget() {
  bytes_ = 0;
  states_.clear();
  nodes_.clear();
  table_.clear();
  rules_.clear();
  first_rule_ = {0};
  Intern({0});
}

Automaton::State Automaton::Build(Letter letter, State after) {
  Nodes next = {0};
  for (const std::uint32_t node : nodes_[after]) {
    const LetterSet* range = trie_->nodes[node].range;
    if (range != nullptr && range->Contains(letter)) next.push_back(node);
    const auto edge = trie_->edges.find({node, letter});
    if (edge != trie_->edges.end()) next.push_back(edge->second);
  }
  const State before = Intern(std::move(next));
  table_[after * letters_ + letter] = before;
  return before;
}

Automaton::State Automaton::Intern(Nodes nodes) {
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const Nodes& entered = trie_->nodes[nodes[i]].variables;
    nodes.insert(nodes.end(), entered.begin(), entered.end());
  }
  std::sort(nodes.begin(), nodes.end());
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  const auto [entry, is_new] = states_.try_emplace(nodes, nodes_.size());
  if (!is_new) return entry->second;

  const std::size_t first = rules_.size();
  for (const std::uint32_t node : nodes) {
    const std::vector<RuleId>& rules = trie_->nodes[node].rules;
    rules_.insert(rules_.end(), rules.begin(), rules.end());
  }
  std::sort(rules_.begin() + first, rules_.end());
  first_rule_.push_back(rules_.size());
  table_.resize(table_.size() + letters_, kUnknown);
  constexpr std::size_t kBookkeeping = 100;
  bytes_ += kBookkeeping + sizeof(State) * (letters_ + 2 * nodes.size() +
                                            rules_.size() - first);
  nodes_.push_back(std::move(nodes));
  return entry->second;
}

}  // namespace torc
