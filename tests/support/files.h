// Files that tests read and write.

#ifndef TORC_TESTS_SUPPORT_FILES_H_
#define TORC_TESTS_SUPPORT_FILES_H_

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace torc::testing {

// A path below the root of the source tree.
std::filesystem::path SourcePath(const std::string& relative);

// A path below the corpus of public problems: $TORC_CORPUS, else
// ../shared/data beside the source tree. If it is absent, this prints a line
// that starts with SKIPPED, and the test should return.
std::optional<std::filesystem::path> CorpusPath(const std::string& relative);

// Throws if the file cannot be read.
std::string ReadFile(const std::filesystem::path& path);

// The rows of a tab-separated file, without its header.
std::vector<std::vector<std::string>> ReadTable(
    const std::filesystem::path& path);

// A new folder, which is removed with all that it holds.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  std::string Path(const std::string& name) const { return root_ / name; }
  // Returns the file's path.
  std::string Write(const std::string& name, const std::string& text) const;

 private:
  std::filesystem::path root_;
};

}  // namespace torc::testing

#endif  // TORC_TESTS_SUPPORT_FILES_H_
