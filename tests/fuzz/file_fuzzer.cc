// Any bytes as a file. The content picks the reader, so the seeds decide which
// format is explored. What loads must print, and load again to the same text.

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <string>

#include "grammar/formats/ari.h"
#include "grammar/formats/load.h"
#include "grammar/formats/sections.h"
#include "grammar/language/print.h"

namespace torc {
namespace {

// Longer texts only slow the search down.
constexpr std::size_t kLongestReloaded = 100'000;

absl::StatusOr<std::shared_ptr<const System>> LoadText(
    const std::string& text) {
  const absl::StatusOr<RuleFile> file =
      Load({"input", text}, MemoryLibrary({}));
  if (!file.ok()) return file.status();
  file->Claims().IgnoreError();
  return file->Instantiate();
}

std::shared_ptr<const System> MustLoad(const std::string& text) {
  const auto system = LoadText(text);
  if (system.ok()) return *system;
  std::cerr << system.status().message() << '\n';
  std::abort();
}

void Explore(const std::string& text) {
  const auto loaded = LoadText(text);
  if (!loaded.ok()) return;
  const System& system = **loaded;
  const std::string printed = PrintSystem(system);
  if (printed.size() > kLongestReloaded) return;
  if (PrintSystem(*MustLoad(printed)) != printed) std::abort();
  for (const auto& written : {WriteAri(system), WriteSrs(system)}) {
    if (written.ok() && MustLoad(*written)->rules.size() != system.rules.size())
      std::abort();
  }
}

}  // namespace
}  // namespace torc

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes,
                                      std::size_t size) {
  torc::Explore(std::string(bytes, bytes + size));
  return 0;
}
