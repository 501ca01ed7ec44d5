#include "rulesets/braid/experiments/cipher_speed.h"

#include <array>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "rulesets/braid/cipher/message.h"
#include "rulesets/braid/cipher/scheme.h"
#include "rulesets/braid/experiments/catalog.h"

namespace torc::braid {
namespace {

struct ChaSize {
  int strands;
  int factors;
  // To encrypt and to decrypt, in Artin's generators, at 866 MHz.
  std::array<double, 2> blocks_a_second;
};

constexpr std::array<ChaSize, 4> kChaTable = {{{100, 15, {74.46, 95.60}},
                                               {150, 20, {37.44, 47.42}},
                                               {200, 30, {17.21, 22.30}},
                                               {250, 40, {10.61, 13.62}}}};

// A trial makes a key, and sends a few blocks with it.
class CipherExperiment final : public Experiment {
 public:
  explicit CipherExperiment(const ExperimentSettings& settings,
                            std::optional<CipherPeer> peer = {})
      : repeats_(settings.repeats),
        sizes_(settings.quick ? 2 : kChaTable.size()),
        blocks_(settings.quick ? 1 : 10),
        peer_(std::move(peer)) {}

  std::vector<TrialColumn> Columns() const override {
    std::vector<TrialColumn> columns = {{"presentation", {"artin", "band"}},
                                        {"n"},
                                        {"l"},
                                        {"blocks"},
                                        {"encrypt_seconds"},
                                        {"decrypt_seconds"},
                                        {"hashed_encrypt_seconds"},
                                        {"hashed_decrypt_seconds"}};
    if (peer_) {
      columns.push_back({"peer_encrypt_seconds"});
      columns.push_back({"peer_decrypt_seconds"});
    }
    return columns;
  }

  std::size_t Trials() const override { return 2 * sizes_ * repeats_; }

  absl::StatusOr<TrialRow> Run(Trial& trial) const override {
    const std::size_t setting = trial.index / repeats_;
    const cipher::Parameters parameters = ParametersOf(setting);
    const cipher::PrivateKey key =
        cipher::MakeKey(parameters, trial.random, trial.random);
    TrialRow row = {setting < sizes_ ? 0.0 : 1.0, 1.0 * parameters.strands,
                    1.0 * parameters.factors, static_cast<double>(blocks_)};
    Random again = trial.random;
    std::vector<cipher::Exchange> sent;
    sent.reserve(blocks_);
    const CpuTimer sending;
    while (sent.size() < blocks_) {
      sent.push_back(cipher::SendSecret(key.public_key, trial.random));
    }
    row.push_back(sending.Seconds());
    const CpuTimer receiving;
    for (const auto& [c1, secret] : sent) {
      if (cipher::ReceiveSecret(key, c1) != secret) {
        return absl::InternalError("the two sides' secrets differ");
      }
    }
    row.push_back(receiving.Seconds());
    absl::Status status = TimeMessage(key, trial.random, row);
    if (peer_) status.Update(TimePeer(key, sent, again, row));
    if (!status.ok()) return status;
    return row;
  }

  Findings Summarize(std::span<const TrialRow> rows) const override {
    Findings findings;
    for (const std::size_t way : {0, 1}) {
      const std::string verb = way == 0 ? "encrypt" : "decrypt";
      FindingsTable table = {
          verb,
          "Blocks " + verb + "ed a second",
          {"presentation", "n", "l", "paper", "torc", "with_hash"}};
      if (peer_) {
        table.columns.insert(table.columns.end(), {peer_->name, "ratio"});
      }
      Plot plot = {table.title,
                   {"strands n"},
                   {"blocks a second", PlotAxis::Scale::kLog10}};
      for (const int band : {0, 1}) {
        AddPresentation(rows, way, band, table, plot);
      }
      plot.series.push_back(
          {"the paper, artin, at 866 MHz", 0, PlotSeries::Stroke::kDashed});
      for (const ChaSize& size : std::span(kChaTable).first(sizes_)) {
        plot.series.back().points.emplace_back(size.strands,
                                               size.blocks_a_second[way]);
      }
      findings.tables.push_back(std::move(table));
      findings.plots.push_back(std::move(plot));
    }
    return findings;
  }

 private:
  // Each is the column for encryption; that for decryption follows it.
  static constexpr std::size_t kBraids = 4;
  static constexpr std::size_t kHashed = 6;
  static constexpr std::size_t kPeer = 8;

  cipher::Parameters ParametersOf(std::size_t setting) const {
    const ChaSize& size = kChaTable[setting % sizes_];
    return {setting < sizes_ ? Generators::kArtin : Generators::kBand,
            size.strands, size.factors};
  }

  absl::Status TimeMessage(const cipher::PrivateKey& key, Random& random,
                           TrialRow& row) const {
    std::string message(blocks_ * key.public_key.parameters.BlockBytes(), 0);
    for (char& byte : message) byte = static_cast<char>(random());
    const cipher::Entropy entropy(static_cast<std::int64_t>(random()));
    const CpuTimer encrypting;
    const auto sent = cipher::Encrypt(key.public_key, message, entropy);
    row.push_back(encrypting.Seconds());
    if (!sent.ok()) return sent.status();
    const CpuTimer decrypting;
    const auto received = cipher::Decrypt(key, *sent);
    row.push_back(decrypting.Seconds());
    if (received.ok() && *received != message) {
      return absl::InternalError("decryption gave another message");
    }
    return received.status();
  }

  // `random` is as it was before `sent`, and so draws the same b1 and b2.
  absl::Status TimePeer(const cipher::PrivateKey& key,
                        std::span<const cipher::Exchange> sent, Random& random,
                        TrialRow& row) const {
    const auto& [parameters, x, y] = key.public_key;
    std::array<std::vector<TripleProduct>, 2> ways;
    for (const auto& [c1, secret] : sent) {
      const Braid b1 = RandomBraid(parameters, cipher::Part::kUpper, random);
      const Braid b2 = RandomBraid(parameters, cipher::Part::kUpper, random);
      ways[0].push_back({b1, x, b2, c1});
      ways[0].push_back({b1, y, b2, secret});
      ways[1].push_back({key.a1, c1, key.a2, secret});
    }
    for (const std::vector<TripleProduct>& products : ways) {
      const absl::StatusOr<double> seconds = peer_->seconds(products);
      if (!seconds.ok()) return seconds.status();
      row.push_back(*seconds);
    }
    return absl::OkStatus();
  }

  void AddPresentation(std::span<const TrialRow> rows, std::size_t way,
                       int band, FindingsTable& table, Plot& plot) const {
    const char* const name = band == 0 ? "artin" : "band";
    PlotSeries ours = {absl::StrCat("torc, ", name), band};
    PlotSeries theirs = {peer_ ? peer_->name + ", " + name : "", 2 + band};
    for (std::size_t i = 0; i < sizes_; ++i) {
      const ChaSize& size = kChaTable[i];
      const auto trials =
          rows.subspan((band * sizes_ + i) * repeats_, repeats_);
      const auto median = [&](const auto& value_of) {
        std::vector<double> values;
        values.reserve(trials.size());
        for (const TrialRow& row : trials) values.push_back(value_of(row));
        return EstimateMedian(std::move(values));
      };
      const auto rate = [&](std::size_t column) {
        return median(
            [&](const TrialRow& row) { return blocks_ / row[column + way]; });
      };
      table.rows.push_back(
          {name,
           size.strands,
           size.factors,
           {band == 0 ? size.blocks_a_second[way] : kNoValue, 4},
           rate(kBraids),
           rate(kHashed)});
      ours.points.emplace_back(size.strands, rate(kBraids));
      if (!peer_) continue;
      table.rows.back().emplace_back(rate(kPeer));
      table.rows.back().emplace_back(median([&](const TrialRow& row) {
        return row[kPeer + way] / row[kBraids + way];
      }));
      theirs.points.emplace_back(size.strands, rate(kPeer));
    }
    plot.series.push_back(std::move(ours));
    if (peer_) plot.series.push_back(std::move(theirs));
  }

  std::size_t repeats_;
  std::size_t sizes_;
  std::size_t blocks_;  // In a trial.
  std::optional<CipherPeer> peer_;
};

}  // namespace

ExperimentEntry CipherEntry() {
  return {"cipher", "Cha et al.: Table 1, the blocks a second of their cipher",
          1,        1,
          20,       MakeExperiment<CipherExperiment>};
}

std::unique_ptr<Experiment> MakeCipherComparison(
    const ExperimentSettings& settings, CipherPeer peer) {
  return std::make_unique<CipherExperiment>(settings, std::move(peer));
}

}  // namespace torc::braid
