#include <algorithm>
#include <filesystem>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/escaping.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "doctest/doctest.h"
#include "grammar/text/limits.h"
#include "nlohmann/json.hpp"
#include "rulesets/braid/cipher/file_format.h"
#include "rulesets/braid/cipher/message.h"
#include "rulesets/braid/garside/normal_form.h"
#include "tests/driver/torc.h"
#include "tests/libbraiding/cipher_peer.h"
#include "tests/rulesets/braid/braid_words.h"
#include "tests/support/files.h"

namespace torc::braid::cipher {
namespace {

using testing::ReadFile;
using testing::ScratchFolder;
using testing::Torc;

// Every byte value comes up within 256 bytes.
std::string BinaryMessage(std::size_t size) {
  std::string message;
  for (std::size_t i = 0; i < size; ++i) message.push_back(i * 77 + i / 256);
  return message;
}

absl::StatusOr<std::string> DecryptText(const std::string& key_text,
                                        const std::string& text) {
  const absl::StatusOr<PrivateKey> key = ParsePrivateKey({"key", key_text});
  if (!key.ok()) return key.status();
  const absl::StatusOr<Ciphertext> ciphertext = ParseCiphertext({"in", text});
  if (!ciphertext.ok()) return ciphertext.status();
  return Decrypt(*key, *ciphertext);
}

std::string FixturePath(const std::string& name) {
  return testing::SourcePath("tests/stored/0.1/cipher/" + name);
}

constexpr char kFixtureMessage[] =
    "Files in format 1 must open in every later release, all their blocks.\n";

// Status 2, nothing on standard output, and an error that has `cause`.
void CheckCipherRefuses(const std::vector<std::string>& arguments,
                        const std::string& cause,
                        const std::string& input = "") {
  const testing::Transcript run = Torc(arguments, input);
  CAPTURE(run.err);
  CHECK(run.status == 2);
  CHECK(run.out == "");
  CHECK(run.err.find(cause) != std::string::npos);
}

TEST_CASE("the cipher's hash is SHA-256 of a length and the bytes") {
  // printf '\0\0\0\0\0\0\0\3abc' | sha256sum
  CHECK(absl::BytesToHexString(Hasher("abc").Digest()) ==
        "c3494ca1a2cf8eeb8a11ded316fb55b83c3bbbedb6313cd50415251e5d09e12f");
}

TEST_CASE("both sides' secrets act alike on the free group") {
  for (const Generators generators : kBothGenerators) {
    for (int strands = 4; strands <= 7; ++strands) {
      for (int seed = 0; seed < 10; ++seed) {
        const PrivateKey key =
            GenerateKey({generators, strands, 1}, Entropy(seed));
        Random random(seed);
        const Exchange exchange = SendSecret(key.public_key, random);
        BraidWord received = ToWord(key.a1);
        Append(received, ToWord(exchange.c1));
        Append(received, ToWord(key.a2));
        CHECK(FreeGroupAction(strands, received) ==
              FreeGroupAction(strands, ToWord(exchange.secret)));
        CHECK(ReceiveSecret(key, exchange.c1) == exchange.secret);
      }
    }
  }
}

TEST_CASE("each half of the strands uses all its generators and no other") {
  for (const Generators generators : kBothGenerators) {
    const auto used = [&](Part part) {
      Random random(1);
      std::set<int> letters;
      for (const int letter :
           ToWord(RandomBraid({generators, 7, 20}, part, random))) {
        letters.insert(std::abs(letter));
      }
      return letters;
    };
    CHECK(used(Part::kLower) == std::set{1, 2});
    CHECK(used(Part::kUpper) == std::set{4, 5, 6});
  }
}

TEST_CASE("decryption returns the message at the four sizes of Cha et al.") {
  struct Row {
    int strands;
    int factors;
    double kilobytes;
  };
  for (const Row row : {Row{100, 15, 1.97}, Row{150, 20, 4.36},
                        Row{200, 30, 9.34}, Row{250, 40, 16.36}}) {
    for (const Generators generators : kBothGenerators) {
      const Parameters parameters = {generators, row.strands, row.factors};
      const std::size_t block = parameters.BlockBytes();
      CHECK(std::abs(block / 1000.0 - row.kilobytes) < 0.005);
      const PrivateKey key = GenerateKey(parameters, Entropy(1));
      const std::string key_text = PrintPrivateKey(key);
      for (const auto& [size, blocks] :
           {std::pair<std::size_t, std::size_t>(0, 1), {block + 1, 2}}) {
        const std::string message = BinaryMessage(size);
        const Ciphertext sent = *Encrypt(key.public_key, message, Entropy(2));
        CHECK(sent.blocks.size() == blocks);
        const std::string text = PrintCiphertext(sent);
        CHECK((DecryptText(key_text, text).value_or("error") == message));
        const std::size_t with_returns =
            text.size() + std::count(text.begin(), text.end(), '\n');
        CHECK(MostMessageBytes(parameters) / block * (with_returns / 2) <=
              limits::kFileBytes);
      }
    }
  }
}

TEST_CASE("decryption returns a message of any length, on few strands too") {
  for (const Generators generators : kBothGenerators) {
    for (int size = 0; size <= 100; ++size) {
      const PrivateKey key =
          GenerateKey({generators, 4 + size % 5, 1 + size % 3}, Entropy(size));
      const std::string message = BinaryMessage(size);
      const PublicKey read =
          *ParsePublicKey({"key", PrintPublicKey(key.public_key)});
      CHECK(DecryptText(PrintPrivateKey(key),
                        PrintCiphertext(*Encrypt(read, message, Entropy(1))))
                .value_or("error") == message);
    }
  }
}

TEST_CASE("keys and ciphertexts in format 1 still open") {
  for (const std::string name : {"artin", "band"}) {
    const std::string key = ReadFile(FixturePath(name + ".key"));
    const std::string text = ReadFile(FixturePath(name + ".braid"));
    CHECK(DecryptText(key, text).value_or("error") == kFixtureMessage);
    CHECK(PrintCiphertext(*ParseCiphertext({"in", text})) == text);
    CHECK(PrintPrivateKey(*ParsePrivateKey({"key", key})) == key);
    const auto from_windows = [](const std::string& saved) {
      return "\xEF\xBB\xBF" + absl::StrReplaceAll(saved, {{"\n", " \r\n"}});
    };
    CHECK(DecryptText(from_windows(key), from_windows(text)).value_or("") ==
          kFixtureMessage);
    const testing::Transcript sent =
        Torc({"braid", "encrypt", "--key", FixturePath(name + ".pub")}, "new");
    CHECK(DecryptText(key, sent.out).value_or("error") == "new");
  }
}

// `text` cut at each byte, with each byte changed, with each line dropped, and
// with each line exchanged for the next.
std::vector<std::string> DamagedCopies(const std::string& text) {
  std::vector<std::string> copies;
  for (std::size_t i = 0; i + 1 < text.size(); ++i) {
    copies.push_back(text.substr(0, i));
    copies.push_back(text);
    // A line feed must not become other white space.
    copies.back()[i] ^= text[i] == '\n' ? 2 : 1;
  }
  const std::vector<std::string> lines = absl::StrSplit(text, '\n');
  for (std::size_t i = 0, at = 0; i + 2 < lines.size();
       at += lines[i++].size() + 1) {
    copies.push_back(std::string(text).erase(at, lines[i].size() + 1));
    if (lines[i] == lines[i + 1]) continue;
    copies.push_back(copies.back());
    copies.back().insert(at + lines[i + 1].size() + 1, lines[i] + "\n");
  }
  return copies;
}

TEST_CASE("every damaged copy of a key or a ciphertext is refused") {
  for (const std::string name : {"artin", "band"}) {
    const std::string key_text = ReadFile(FixturePath(name + ".key"));
    const PrivateKey key = *ParsePrivateKey({"key", key_text});
    for (const std::string& copy :
         DamagedCopies(ReadFile(FixturePath(name + ".braid")))) {
      const absl::StatusOr<Ciphertext> read = ParseCiphertext({"in", copy});
      CHECK_MESSAGE(!(read.ok() && Decrypt(key, *read).ok()), copy);
    }
    for (const std::string& copy : DamagedCopies(key_text)) {
      CHECK_MESSAGE(!ParsePrivateKey({"key", copy}).ok(), copy);
    }
    for (const std::string& copy :
         DamagedCopies(ReadFile(FixturePath(name + ".pub")))) {
      CHECK_MESSAGE(!ParsePublicKey({"key", copy}).ok(), copy);
    }
  }
}

TEST_CASE("blocks cannot be moved, repeated, dropped or borrowed") {
  const PrivateKey key = GenerateKey({Generators::kArtin, 8, 3}, Entropy(1));
  std::vector<Block> blocks =
      Encrypt(key.public_key, std::string(96, 'x'), Entropy(1))->blocks;
  Ciphertext mixed = *Encrypt(key.public_key, BinaryMessage(96), Entropy(1));
  REQUIRE(blocks.size() == 3);
  blocks.push_back(mixed.blocks[2]);
  // Each list of up to four of these four blocks.
  for (int length = 0; length <= 4; ++length) {
    for (int code = 0; code < 1 << 2 * length; ++code) {
      mixed.blocks.clear();
      for (int i = 0; i < length; ++i) {
        mixed.blocks.push_back(blocks[code >> 2 * i & 3]);
      }
      CHECK(Decrypt(key, mixed).ok() == (length == 3 && code == 0b100100));
    }
  }
}

TEST_CASE("a wrong key fails even under the right fingerprint") {
  const Parameters parameters = {Generators::kArtin, 12, 3};
  const PrivateKey key = GenerateKey(parameters, Entropy(1));
  PrivateKey other = GenerateKey(parameters, Entropy(2));
  other.public_key = key.public_key;
  for (const char* message : {"", "text"}) {
    CHECK(!Decrypt(other, *Encrypt(key.public_key, message, Entropy(1))).ok());
  }
}

TEST_CASE("the reader takes just the factors in bands") {
  const std::vector<Permutation> factors = AllFactors(Generators::kBand, 6);
  for (const Permutation& table : AllFactors(Generators::kArtin, 6)) {
    std::string text =
        "torc braid public-key 1 presentation band strands 6 factors 1 key " +
        std::string(64, '0') + " x 0 1";
    for (const Strand end : table) text += " " + std::to_string(end + 1);
    const std::string error = ParsePublicKey({"k", text}).status().ToString();
    CHECK((error.find("not a factor in bands") == std::string::npos) ==
          std::binary_search(factors.begin(), factors.end(), table));
  }
}

TEST_CASE("braid keygen keeps the private key private, and replaces nothing") {
  namespace fs = std::filesystem;
  const ScratchFolder folder;
  const auto keygen = [&](const std::string& name, const std::string& flag) {
    const testing::Transcript run =
        Torc({"braid", "keygen", folder.Path(name), "-n20", "--json", flag});
    return nlohmann::json::parse(run.out)["key"].get<std::string>();
  };
  CHECK(keygen("a", "--seed=1") == keygen("b", "--seed=1"));
  CHECK(keygen("c", "--band") != keygen("d", "--band"));
  CHECK(fs::status(folder.Path("a.key")).permissions() == fs::perms(0600));

  for (const auto& [there, absent] :
       {std::pair("e.key", "e.pub"), std::pair("f.pub", "f.key")}) {
    folder.Write(there, "mine");
    CheckCipherRefuses({"braid", "keygen", folder.Path({there[0]})}, "exists");
    CHECK(ReadFile(folder.Path(there)) == "mine");
    CHECK(!fs::exists(folder.Path(absent)));
  }
  CheckCipherRefuses({"braid", "keygen", folder.Path("no/a")}, "cannot write");
  CheckCipherRefuses({"braid", "keygen", folder.Path("g"), "-n3"}, "from 4");
}

TEST_CASE("braid encrypt and decrypt take files and streams") {
  const ScratchFolder folder;
  const std::string key = FixturePath("artin.key");
  const std::string message = BinaryMessage(300);
  const std::string plain = folder.Write("plain", message);
  const std::string sent = folder.Path("sent");
  const std::string back = folder.Write("back", "old");
  CHECK(Torc({"braid", "encrypt", "--key", key, plain, "-o", sent}).out == "");
  CHECK(Torc({"braid", "decrypt", "--key", key, sent, "-o", back, "--force"})
            .status == 0);
  CHECK(ReadFile(back) == message);
  CHECK(Torc({"braid", "decrypt", "--key", key}, ReadFile(sent)).out ==
        message);
  CHECK(nlohmann::json::parse(
            Torc({"braid", "decrypt", "--key", key, sent, "--json"})
                .out)["base64"] == absl::Base64Escape(message));

  const auto encrypted = [&](const std::string& flag) {
    return Torc({"braid", "encrypt", "--key", key, flag}, message).out;
  };
  CHECK(encrypted("--seed=3") == encrypted("--seed=3"));
  CHECK(encrypted("--seed=3") != encrypted("--seed=4"));
  CHECK(encrypted("-") != encrypted("-"));
  for (const char* command : {"keygen", "encrypt", "decrypt"}) {
    CHECK(Torc({"braid", command, "--help"})
              .out.find("broken cipher, for study only") != std::string::npos);
  }
}

TEST_CASE("braid encrypt and decrypt write nothing when they fail") {
  const ScratchFolder folder;
  const std::string text = ReadFile(FixturePath("artin.braid"));
  const std::string key_text = ReadFile(FixturePath("artin.key"));
  const std::string key = folder.Write("key", key_text);
  const std::string old = folder.Write("old", "mine");
  const auto refuses = [&](const std::string& with, const std::string& input,
                           const std::string& cause) {
    CheckCipherRefuses({"braid", "decrypt", "--key", with}, cause, input);
    CheckCipherRefuses(
        {"braid", "decrypt", "--key", with, "--force", "-o", old}, cause,
        input);
  };
  refuses(FixturePath("band.key"), text, "wrong key");
  refuses(FixturePath("artin.pub"), text, "but this is a public key");
  refuses(folder.Path("none"), text, "cannot read");
  refuses(key, text.substr(0, text.rfind("c1 ")), "cut short: expected 'c1'");
  refuses(key, text + text, "expected the end of the file");
  refuses(key, "Dear Bob", ":1:1: error: expected a ciphertext");
  refuses(key, absl::StrReplaceAll(text, {{"text 1", "text 2"}}), "later torc");
  std::string changed = text;
  changed[text.size() - 2] = text[text.size() - 2] == '0' ? '1' : '0';
  refuses(key, changed, "block 3 of 3");

  CheckCipherRefuses({"braid", "encrypt", "--key", key, "-o", old}, "--force");
  CheckCipherRefuses({"braid", "encrypt", "--key", key, "-o", key, "--force"},
                     "would replace the key");
  CheckCipherRefuses(
      {"braid", "encrypt", "--key", key}, "too large to read again",
      std::string(
          MostMessageBytes(ParsePublicKey({"", key_text})->parameters) + 1, 0));
  CHECK(Torc({"braid", "encrypt", "--key", key, "--time-limit=0", "--force",
              "-o", old})
            .status == 3);
  for (const char* verb : {"encrypt", "decrypt"}) {
    CHECK(Torc({"braid", verb, "--key", key, "--time-limit=0", "--json"}, text)
              .out.starts_with(R"({"stopped_by":"time")"));
  }
  CHECK(ReadFile(old) == "mine");
  CHECK(ReadFile(key) == key_text);
}

TEST_CASE("the cipher's experiment gives rates beside the paper's") {
  const testing::Transcript run =
      Torc({"braid", "experiment", "cipher", "--quick", "--json"});
  REQUIRE_MESSAGE(run.status == 0, run.err);
  const nlohmann::json tables = nlohmann::json::parse(run.out)["tables"];
  CHECK(tables[0]["rows"][0]["paper"] == 74.46);
  CHECK(tables[1]["rows"][1]["paper"] == 47.42);
  CHECK(tables[1]["rows"][3]["presentation"] == "band");
  CHECK(tables[1]["rows"][3]["paper"].is_null());
  CHECK(tables[1]["rows"][3]["with_hash"]["value"] > 0);
}

TEST_CASE("libbraiding finds the cipher's braids too") {
  const auto experiment = MakeCipherComparison(
      {.quick = true}, {"libbraiding", LibbraidingProducts});
  std::vector<TrialRow> rows;
  for (std::size_t i = 0; i < experiment->Trials(); ++i) {
    Trial trial = {i, Random(i), {}};
    const absl::StatusOr<TrialRow> row = experiment->Run(trial);
    REQUIRE_MESSAGE(row.ok(), row.status().ToString());
    REQUIRE(row->size() == experiment->Columns().size());
    rows.push_back(*row);
  }
  rows[0] = {0, 100, 15, 1, 0.5, 0.25, 1, 0.5, 2, 2};
  const auto decrypted = experiment->Summarize(rows).tables[1].rows[0];
  std::vector<double> figures;
  for (std::size_t i = 4; i < decrypted.size(); ++i) {
    figures.push_back(std::get<Estimate>(decrypted[i].value).value);
  }
  CHECK(figures == std::vector{4.0, 2.0, 0.5, 8.0});

  Random random(1);
  const Braid x = RandomBraid({Generators::kArtin, 8, 3}, Part::kAll, random);
  CHECK(!LibbraidingProducts({{TripleProduct{x, x, x, x * x}}}).ok());
}

}  // namespace
}  // namespace torc::braid::cipher
