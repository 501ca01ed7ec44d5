#include "rulesets/braid/experiments/journal.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string_view>
#include <system_error>
#include <utility>

#include "absl/algorithm/container.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "nlohmann/json.hpp"
#include "rulesets/plugin/output_file.h"

namespace torc::braid {
namespace {

using JournalJson = nlohmann::ordered_json;

constexpr int kJournalFormat = 1;
constexpr std::size_t kLongestJournalLine = 1 << 20;

absl::Status JournalSystemFault(const std::string& path, const char* action) {
  return FileError(path, absl::StrCat("cannot ", action, ": ",
                                      std::generic_category().message(errno)));
}

JournalJson HeaderJson(const JournalHeader& header) {
  JournalJson columns = JournalJson::array();
  for (const TrialColumn& column : header.columns)
    columns.push_back(column.name);
  return {{"format", kJournalFormat},
          {"experiment", header.experiment},
          {"revision", header.revision},
          {"quick", header.settings.quick},
          {"repeats", header.settings.repeats},
          {"seed", header.settings.seed},
          {"trials", header.trials},
          {"columns", columns},
          {"shard", header.shard.index},
          {"shards", header.shard.count}};
}

// No line of a journal nests deeper than an array in an object.
JournalJson ParseJournalLine(std::string_view line) {
  const auto brackets = absl::c_count(line, '[') + absl::c_count(line, '{');
  return brackets > 64 ? JournalJson()
                       : JournalJson::parse(line, nullptr, false);
}

absl::StatusOr<std::string> ReadOpenJournal(const std::string& path, int file) {
  struct stat status{};
  if (fstat(file, &status) != 0) return JournalSystemFault(path, "read");
  if (!S_ISREG(status.st_mode)) {
    return FileError(path, "a journal must be a regular file");
  }
  std::string text;
  std::string block(1 << 16, 0);
  while (const ssize_t size = read(file, block.data(), block.size())) {
    if (size < 0) return JournalSystemFault(path, "read");
    // Journals have no limit on size, so do not read all of some other file.
    if (text.size() == block.size() &&
        text.find("experiment") == std::string::npos) {
      return FileError(path + ":1", "not the journal of an experiment");
    }
    text.append(block, 0, size);
    if (text.size() - (text.rfind('\n') + 1) > kLongestJournalLine) {
      return FileError(
          absl::StrCat(path, ":", absl::c_count(text, '\n') + 1),
          "the line is too long to be a journal's; the limit is 1 MiB");
    }
  }
  return text;
}

struct JournalText {
  std::string text;
  ExperimentSettings settings;
  Shard shard;
};

absl::StatusOr<JournalText> ParseHeader(const std::string& path,
                                        std::string text) {
  const std::size_t end = text.find('\n');
  JournalJson header = ParseJournalLine(std::string_view(text).substr(0, end));
  if (end == std::string::npos || !header.is_object() ||
      !header["format"].is_number_integer() || !header.contains("experiment")) {
    return FileError(path + ":1", "not the journal of an experiment");
  }
  if (header["format"] != kJournalFormat) {
    return FileError(
        path + ":1",
        absl::StrFormat("the journal has format %s, and this torc reads %d",
                        header["format"].dump(), kJournalFormat));
  }
  const auto counts = [&](const char* key, const JournalJson& most) {
    return header[key].is_number_unsigned() && header[key] >= 1 &&
           header[key].get<std::uint64_t>() <= most.get<std::uint64_t>();
  };
  if (!header["quick"].is_boolean() || !header["seed"].is_number_integer() ||
      !counts("repeats", ExperimentSettings::kMostRepeats) ||
      !counts("shards", Shard::kMost) || !counts("shard", header["shards"])) {
    return FileError(path + ":1", "the journal's first line is damaged");
  }
  return JournalText{std::move(text),
                     {header["quick"], header["repeats"], header["seed"]},
                     {header["shard"], header["shards"]}};
}

absl::StatusOr<JournalText> LoadJournal(const std::string& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file < 0) return JournalSystemFault(path, "read");
  absl::StatusOr<std::string> text = ReadOpenJournal(path, file);
  close(file);
  if (!text.ok()) return text.status();
  return ParseHeader(path, *std::move(text));
}

std::optional<std::pair<std::size_t, TrialRow>> ParseTrial(
    std::string_view line) {
  JournalJson entry = ParseJournalLine(line);
  if (!entry.is_object() || !entry["trial"].is_number_unsigned() ||
      !entry["row"].is_array()) {
    return std::nullopt;
  }
  TrialRow row;
  for (const JournalJson& value : entry["row"]) {
    if (!value.is_null() && !value.is_number()) return std::nullopt;
    row.push_back(value.is_null() ? kNoValue : value.get<double>());
  }
  return std::pair(entry["trial"].get<std::size_t>(), std::move(row));
}

// Checks that the journal is of the run `header`, and adds its whole lines.
absl::Status ReadTrials(const std::string& path, std::string_view text,
                        const JournalHeader& header, FinishedTrials& finished) {
  std::size_t end = text.find('\n');
  JournalJson found = ParseJournalLine(text.substr(0, end));
  const JournalJson wanted = HeaderJson(header);
  for (const auto& [key, value] : wanted.items()) {
    if (found[key] == value) continue;
    return FileError(
        path + ":1",
        absl::StrFormat("the journal is of another run: it has %s %s, not %s",
                        key, found[key].dump(), value.dump()));
  }
  for (std::size_t line = 2;; ++line) {
    text.remove_prefix(end + 1);
    end = text.find('\n');
    if (end == std::string_view::npos) return absl::OkStatus();
    if (text.find_first_not_of(" \t\r") == end) continue;
    auto trial = ParseTrial(text.substr(0, end));
    if (!trial || trial->first >= header.trials ||
        !header.shard.Owns(trial->first) ||
        !RowFits(trial->second, header.columns)) {
      return FileError(absl::StrCat(path, ":", line),
                       "not a trial of this run; delete the line, and the "
                       "trial is run again");
    }
    if (!finished.insert(*trial).second) {
      return FileError(absl::StrCat(path, ":", line),
                       absl::StrCat("trial ", trial->first, " is repeated"));
    }
  }
}

}  // namespace

bool RowFits(const TrialRow& row, std::span<const TrialColumn> columns) {
  if (row.size() != columns.size()) return false;
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (std::isinf(row[i])) return false;
    const auto labels = static_cast<double>(columns[i].labels.size());
    if (labels == 0 || std::isnan(row[i])) continue;
    if (row[i] < 0 || row[i] >= labels || row[i] != std::floor(row[i])) {
      return false;
    }
  }
  return true;
}

Journal::Journal(std::string path, int file)
    : path_(std::move(path)), file_(file) {}

Journal::~Journal() {
  fsync(file_);
  close(file_);
}

absl::StatusOr<std::unique_ptr<Journal>> Journal::Open(
    const std::string& path, const JournalHeader& header,
    FinishedTrials& finished) {
  const int file =
      open(path.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
  if (file < 0) return JournalSystemFault(path, "write");
  std::unique_ptr<Journal> journal(new Journal(path, file));
  // Some cluster file systems have no locks, and fail in other ways.
  if (flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    return FileError(path, "another run is writing this journal");
  }
  absl::StatusOr<std::string> text = ReadOpenJournal(path, file);
  if (!text.ok()) return text.status();
  const std::string first_line = HeaderJson(header).dump() + "\n";
  absl::Status status;
  if (first_line.starts_with(*text)) {  // New, or torn within its first line.
    status = journal->Write(first_line.substr(text->size()));
  } else {
    status = ParseHeader(path, *text).status();
    if (status.ok()) status = ReadTrials(path, *text, header, finished);
    if (status.ok() &&
        ftruncate(file, static_cast<off_t>(text->rfind('\n') + 1)) != 0) {
      status = JournalSystemFault(path, "write");
    }
  }
  if (!status.ok()) return status;
  return journal;
}

absl::Status Journal::Append(std::size_t trial, const TrialRow& row) {
  return Write(JournalJson{{"trial", trial}, {"row", row}}.dump() + "\n");
}

absl::Status Journal::Write(const std::string& line) {
  for (std::string_view rest = line; !rest.empty();) {
    const ssize_t written = write(file_, rest.data(), rest.size());
    if (written < 0) return JournalSystemFault(path_, "write");
    rest.remove_prefix(written);
  }
  return absl::OkStatus();
}

absl::StatusOr<ExperimentSettings> JournalSettings(const std::string& path) {
  const absl::StatusOr<JournalText> journal = LoadJournal(path);
  if (!journal.ok()) return journal.status();
  return journal->settings;
}

absl::StatusOr<FinishedTrials> JoinJournals(std::span<const std::string> paths,
                                            JournalHeader header) {
  FinishedTrials all;
  std::map<std::uint32_t, std::string> given;
  for (const std::string& path : paths) {
    const absl::StatusOr<JournalText> journal = LoadJournal(path);
    if (!journal.ok()) return journal.status();
    if (given.empty()) header.shard.count = journal->shard.count;
    header.shard.index = journal->shard.index;
    FinishedTrials finished;
    absl::Status read = ReadTrials(path, journal->text, header, finished);
    if (!read.ok()) return read;
    const std::string shard =
        absl::StrCat("shard ", header.shard.index, "/", header.shard.count);
    if (!given.emplace(header.shard.index, path).second) {
      return FileError(path, absl::StrCat(shard, " was already given, as ",
                                          given[header.shard.index]));
    }
    for (std::size_t trial = header.shard.index - 1; trial < header.trials;
         trial += header.shard.count) {
      if (finished.contains(trial)) continue;
      return FileError(
          path, absl::StrCat(shard, " is not finished; run it again to go on"));
    }
    all.merge(finished);
  }
  for (std::uint32_t index = 1; index <= header.shard.count; ++index) {
    if (given.contains(index)) continue;
    return absl::InvalidArgumentError(absl::StrFormat(
        "the journal of shard %d/%d is missing", index, header.shard.count));
  }
  return all;
}

}  // namespace torc::braid
