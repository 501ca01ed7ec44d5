// A system read as the presentation of a monoid.

#ifndef TORC_REWRITE_COMPLETE_PRESENTATION_H_
#define TORC_REWRITE_COMPLETE_PRESENTATION_H_

#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "rewrite/system/system.h"

namespace torc {

// The rules as equations, then the equations; not the inverse laws. A rule that
// says more than an equation can is an InvalidArgument error, whose message
// names the rule, and `user` as what cannot take it.
absl::StatusOr<std::vector<Equation>> Relations(const System& system,
                                                std::string_view user);

}  // namespace torc

#endif  // TORC_REWRITE_COMPLETE_PRESENTATION_H_
