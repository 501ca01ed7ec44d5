#include "grammar/language/library.h"

#include <filesystem>
#include <utility>

namespace torc {

IncludeCandidates::IncludeCandidates(std::string_view name,
                                     std::string_view from) {
  constexpr std::string_view kExtension = ".rules";
  const auto beside = [&](std::string_view file) {
    return (std::filesystem::path(from).parent_path() / file)
        .lexically_normal()
        .string();
  };
  paths.push_back(beside(name));
  if (name.ends_with(kExtension)) {
    name.remove_suffix(kExtension.size());
  } else {
    paths.push_back(beside(name).append(kExtension));
  }
  shipped = {beside(name), std::string(name)};
}

const Source* IncludeCandidates::FindShipped(
    std::span<const Source> sources) const {
  for (const std::string& name : shipped) {
    for (const Source& source : sources) {
      if (source.name == name) return &source;
    }
  }
  for (const Source& source : sources) {
    if (source.name.ends_with("/" + shipped.back())) return &source;
  }
  return nullptr;
}

MemoryLibrary::MemoryLibrary(std::vector<Source> sources,
                             const Library* plugins)
    : sources_(std::move(sources)), plugins_(plugins) {}

absl::StatusOr<Source> MemoryLibrary::Include(std::string_view name,
                                              std::string_view from) const {
  const IncludeCandidates candidates(name, from);
  for (const std::string& path : candidates.paths) {
    for (const Source& source : sources_) {
      if (source.name == path || source.name == "./" + path) return source;
    }
  }
  if (const Source* source = candidates.FindShipped(sources_)) return *source;
  return absl::InvalidArgumentError("there is no file '" + std::string(name) +
                                    "'");
}

absl::StatusOr<OracleMaker> MemoryLibrary::FindPlugin(
    std::string_view plugin) const {
  if (plugins_ != nullptr) return plugins_->FindPlugin(plugin);
  return absl::InvalidArgumentError("there is no plugin '" +
                                    std::string(plugin) + "'");
}

}  // namespace torc
