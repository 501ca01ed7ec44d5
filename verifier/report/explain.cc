#include "verifier/report/explain.h"

namespace torc {

std::vector<std::string> Explain(const Theorem& theorem) {
  return theorem.facts();
}

}  // namespace torc
