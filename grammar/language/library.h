// What a rule file may name outside itself: other files, and plugins.

#ifndef TORC_GRAMMAR_LANGUAGE_LIBRARY_H_
#define TORC_GRAMMAR_LANGUAGE_LIBRARY_H_

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "grammar/text/source.h"
#include "rewrite/oracle/oracle.h"

namespace torc {

using OracleMaker = std::function<absl::StatusOr<std::shared_ptr<const Oracle>>(
    std::span<const std::int64_t> arguments)>;

// Errors say what is wrong, and the grammar adds the place.
class Library {
 public:
  virtual ~Library() = default;

  // What `include "name"` means in the source named `from`. The result is
  // one of IncludeCandidates.
  virtual absl::StatusOr<Source> Include(std::string_view name,
                                         std::string_view from) const = 0;
  // What `oracle plugin(...)` calls. It may outlive the library.
  virtual absl::StatusOr<OracleMaker> FindPlugin(
      std::string_view plugin) const = 0;
};

// Where an include is looked for, in order.
struct IncludeCandidates {
  IncludeCandidates(std::string_view name, std::string_view from);

  // The shipped rule set among `sources` that is meant, or null: the one beside
  // `from`, else the one of that full name, else the first with that last part.
  const Source* FindShipped(std::span<const Source> sources) const;

  std::vector<std::string> paths;    // Beside `from`.
  std::vector<std::string> shipped;  // Names of shipped rule sets.
};

// Has no files but `sources`, such as those of RuleFile::sources().
class MemoryLibrary : public Library {
 public:
  // Asks `plugins`, which must outlive it, for plugins and for nothing else.
  explicit MemoryLibrary(std::vector<Source> sources,
                         const Library* plugins = nullptr);

  absl::StatusOr<Source> Include(std::string_view name,
                                 std::string_view from) const override;
  absl::StatusOr<OracleMaker> FindPlugin(
      std::string_view plugin) const override;

 private:
  std::vector<Source> sources_;
  const Library* plugins_;
};

}  // namespace torc

#endif  // TORC_GRAMMAR_LANGUAGE_LIBRARY_H_
