#include "grammar/formats/load.h"

#include <utility>

#include "grammar/kbmag/read.h"
#include "grammar/text/encoding.h"

namespace torc {

absl::StatusOr<RuleFile> Load(Source source, const Library& library) {
  absl::StatusOr<Source> decoded = Decode(std::move(source));
  if (!decoded.ok()) return decoded.status();
  if (!IsKbmag(decoded->text))
    return RuleFile::Parse(*std::move(decoded), library);
  absl::StatusOr<System> system = ReadKbmag(*decoded);
  if (!system.ok()) return system.status();
  return RuleFile::Imported(*std::move(decoded), *std::move(system));
}

absl::StatusOr<RuleFile> Reload(const std::vector<Source>& sources,
                                const Library& plugins) {
  if (sources.empty())
    return absl::InvalidArgumentError("there is no rule file to load");
  return Load(sources.front(), MemoryLibrary(sources, &plugins));
}

}  // namespace torc
