// `oracle permutation(n)`: the group that the meanings generate, which are
// permutations of 1 to n. docs/plugins.md goes through it as an example.

#ifndef TORC_RULESETS_PERMUTATION_PLUGIN_H_
#define TORC_RULESETS_PERMUTATION_PLUGIN_H_

#include "rulesets/plugin/plugin.h"

namespace torc::permutation {

Plugin PermutationPlugin();

}  // namespace torc::permutation

#endif  // TORC_RULESETS_PERMUTATION_PLUGIN_H_
