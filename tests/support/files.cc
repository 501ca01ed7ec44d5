#include "tests/support/files.h"

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>

#include "absl/strings/str_split.h"

namespace torc::testing {

std::filesystem::path SourcePath(const std::string& relative) {
  return std::filesystem::canonical(TORC_SOURCE_DIR) / relative;
}

std::optional<std::filesystem::path> CorpusPath(const std::string& relative) {
  const char* const named = std::getenv("TORC_CORPUS");
  std::filesystem::path path =
      (named != nullptr ? named : SourcePath("../shared/data")) / relative;
  if (std::filesystem::exists(path)) return path;
  std::cout << "SKIPPED: the corpus has no " << relative
            << "; TORC_CORPUS names its folder\n";
  return std::nullopt;
}

std::string ReadFile(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::vector<std::vector<std::string>> ReadTable(
    const std::filesystem::path& path) {
  std::istringstream text(ReadFile(path));
  std::vector<std::vector<std::string>> rows;
  std::string line;
  std::getline(text, line);
  while (std::getline(text, line)) {
    if (!line.empty()) rows.push_back(absl::StrSplit(line, '\t'));
  }
  return rows;
}

ScratchFolder::ScratchFolder() {
  std::string path = std::filesystem::temp_directory_path() / "torc-XXXXXX";
  if (mkdtemp(path.data()) == nullptr) {
    throw std::runtime_error("cannot make " + path);
  }
  root_ = path;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

std::string ScratchFolder::Write(const std::string& name,
                                 const std::string& text) const {
  const std::filesystem::path path = root_ / name;
  std::filesystem::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << text;
  return path;
}

}  // namespace torc::testing
