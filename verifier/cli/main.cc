#include <unistd.h>

#include <iostream>

#include "verifier/cli/front_end.h"

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  const torc::Console console{
      std::cin, std::cout, std::cerr, isatty(STDERR_FILENO) != 0, false, {}};
  return static_cast<int>(
      torc::RunCommandLine({argv + 1, argv + argc}, console));
}
