#include "tests/driver/torc.h"

#include <sstream>

#include "verifier/cli/front_end.h"

namespace torc::testing {

Transcript Torc(const std::vector<std::string>& arguments,
                const std::string& input) {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream err;
  const Exit exit = RunCommandLine(arguments, {in, out, err, false, false, {}});
  return {static_cast<int>(exit), out.str(), err.str()};
}

}  // namespace torc::testing
