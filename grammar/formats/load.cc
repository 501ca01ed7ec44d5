#include "grammar/formats/load.h"

#include <optional>
#include <string_view>
#include <utility>

#include "grammar/formats/ari.h"
#include "grammar/formats/sections.h"
#include "grammar/kbmag/read.h"
#include "grammar/language/print.h"
#include "grammar/text/encoding.h"
#include "grammar/text/lines.h"

namespace torc {
namespace {

// Nothing if `source` is in no other tool's format.
std::optional<absl::StatusOr<System>> Import(const Source& source) {
  if (IsAri(source)) return ReadAri(source);
  if (HasSections(source)) return ReadSections(source);
  if (IsKbmag(source.text)) return ReadKbmag(source);
  if (source.text.starts_with("<?xml")) {
    return ErrorAt(source, 0,
                   "expected rules, kbmag, ARI, .trs or .srs, but this is XML");
  }
  return std::nullopt;
}

// Lets a rule file include a file in any format, and so make claims about it.
class TranslatingLibrary final : public Library {
 public:
  explicit TranslatingLibrary(const Library& library) : library_(library) {}

  absl::StatusOr<Source> Include(std::string_view name,
                                 std::string_view from) const override {
    absl::StatusOr<Source> source = library_.Include(name, from);
    if (source.ok()) source = Decode(*std::move(source));
    if (!source.ok()) return source;
    if (const std::optional<absl::StatusOr<System>> system = Import(*source)) {
      if (!system->ok()) return system->status();
      source->text = PrintSystem(**system);
    }
    return source;
  }

  absl::StatusOr<OracleMaker> FindPlugin(
      std::string_view plugin) const override {
    return library_.FindPlugin(plugin);
  }

 private:
  const Library& library_;
};

}  // namespace

absl::StatusOr<RuleFile> Load(Source source, const Library& library) {
  absl::StatusOr<Source> decoded = Decode(std::move(source));
  if (!decoded.ok()) return decoded.status();
  // What a failed export leaves must not pass for a system with no rules.
  if (IsBlank(decoded->text, /*comments=*/false)) {
    return ErrorAt(*decoded, 0,
                   "the file is empty; expected letters and rules");
  }
  std::optional<absl::StatusOr<System>> system = Import(*decoded);
  if (!system)
    return RuleFile::Parse(*std::move(decoded), TranslatingLibrary(library));
  if (!system->ok()) return system->status();
  return RuleFile::Imported(*std::move(decoded), **std::move(system));
}

absl::StatusOr<RuleFile> Reload(const std::vector<Source>& sources,
                                const Library& plugins) {
  if (sources.empty())
    return absl::InvalidArgumentError("there is no rule file to load");
  return Load(sources.front(), MemoryLibrary(sources, &plugins));
}

}  // namespace torc
