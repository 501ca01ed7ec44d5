// Runs torc's command line inside the test program.

#ifndef TORC_TESTS_DRIVER_TORC_H_
#define TORC_TESTS_DRIVER_TORC_H_

#include <string>
#include <vector>

namespace torc::testing {

struct Transcript {
  int status = 0;
  std::string out;
  std::string err;
};

Transcript Torc(const std::vector<std::string>& arguments,
                const std::string& input = "");

}  // namespace torc::testing

#endif  // TORC_TESTS_DRIVER_TORC_H_
