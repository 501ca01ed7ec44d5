// The search for a conjugator in the sliding circuits, from both ends.
//
// The smaller side grows until the two share a vertex. If one side runs out
// first, it is a whole set that lacks the other braid.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_MEETING_H_
#define TORC_RULESETS_BRAID_CONJUGACY_MEETING_H_

#include <optional>
#include <string>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/conjugacy/summit_graph.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

class Meeting {
 public:
  // Settles the easy cases at once. `meter` must outlive this.
  Meeting(Settled from, Settled to, Meter& meter);

  // Expands one vertex. It must not be over, and the meter may run out.
  void Step();

  bool over() const { return conjugator_ || !reason_.empty(); }
  // Between the braids that were settled, if the sides have met.
  const std::optional<Braid>& conjugator() const { return conjugator_; }
  // Why there is none, if that is known.
  const std::string& reason() const { return reason_; }

 private:
  void Meet(SummitGraph::Vertex from, SummitGraph::Vertex to);

  Braid from_trail_;
  Braid to_trail_;
  SummitGraph from_;
  SummitGraph to_;
  std::optional<Braid> conjugator_;
  std::string reason_;
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_MEETING_H_
