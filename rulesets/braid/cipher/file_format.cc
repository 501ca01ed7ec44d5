#include "rulesets/braid/cipher/file_format.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/escaping.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "grammar/text/encoding.h"
#include "grammar/text/limits.h"
#include "rulesets/braid/garside/partition.h"

namespace torc::braid::cipher {
namespace {

constexpr int kFormat = 1;
constexpr std::size_t kBytesPerLine = 32;
constexpr char kPublicKind[] = "public-key";
constexpr char kPrivateKind[] = "private-key";
constexpr char kCiphertextKind[] = "ciphertext";

std::string PrintHead(const char* kind, const Parameters& parameters) {
  return absl::StrFormat(
      "torc braid %s %d\npresentation %s\nstrands %d\nfactors %d\n", kind,
      kFormat, parameters.generators == Generators::kBand ? "band" : "artin",
      parameters.strands, parameters.factors);
}

void AppendBraid(const char* name, const Braid& braid, std::string& text) {
  absl::StrAppend(&text, name, " ", braid.inf(), " ", braid.length(), "\n");
  for (std::size_t i = 0; i < braid.length(); ++i) {
    for (const Strand end :
         braid.structure().ToPermutation(braid.FactorAt(i))) {
      absl::StrAppend(&text, end + 1, " ");
    }
    text.back() = '\n';
  }
}

void AppendDigest(const char* name, const std::string& digest,
                  std::string& text) {
  absl::StrAppend(&text, name, " ", absl::BytesToHexString(digest), "\n");
}

std::string PrintPublicPart(const char* kind, const PublicKey& key) {
  std::string text = PrintHead(kind, key.parameters);
  AppendDigest("key", Fingerprint(key), text);
  AppendBraid("x", key.x, text);
  AppendBraid("y", key.y, text);
  return text;
}

// The words of a file, in turn. Its methods throw the absl::Status of an error.
class FieldReader {
 public:
  explicit FieldReader(const Source& source) : source_(source) {}

  [[noreturn]] void Fail(std::size_t place, const std::string& message) const {
    throw ErrorAt(source_, place, message);
  }

  // Where the next word starts.
  std::size_t Place() {
    while (const std::size_t space = SpaceLength(Rest())) next_ += space;
    return next_;
  }

  bool Take(std::string_view word) {
    if (Peek() != word) return false;
    next_ += word.size();
    return true;
  }

  void Expect(const std::string& word) {
    if (!Take(word)) Expected("'" + word + "'");
  }

  void ExpectEnd() {
    if (!Peek().empty()) Expected("the end of the file");
  }

  std::int64_t Number(const char* what, std::int64_t least, std::int64_t most) {
    const std::string_view word = Peek();
    std::int64_t number = 0;
    const auto [end, error] =
        std::from_chars(word.data(), word.data() + word.size(), number);
    if (error != std::errc() || end != word.data() + word.size() ||
        number < least || number > most) {
      Expected(absl::StrFormat("%s, from %d to %d", what, least, most));
    }
    next_ += word.size();
    return number;
  }

  // So many bytes in hexadecimal, in any number of words.
  std::string Bytes(std::size_t count) {
    std::string digits;
    while (digits.size() < 2 * count) {
      const std::string_view word = Peek();
      const std::size_t missing = 2 * count - digits.size();
      if (word.empty() || word.size() > missing ||
          !std::all_of(word.begin(), word.end(), absl::ascii_isxdigit)) {
        Expected(absl::StrCat(missing, digits.empty() ? "" : " more",
                              " hexadecimal digits"));
      }
      digits += word;
      next_ += word.size();
    }
    return absl::HexStringToBytes(digits);
  }

  std::string Digest(const std::string& name) {
    Expect(name);
    return Bytes(kDigestBytes);
  }

  // The first line. Returns the kind of file, which is one of `kinds`.
  std::string_view Kind(const std::vector<std::string_view>& kinds) {
    const std::string wanted = Describe(kinds.front());
    const std::size_t start = Place();
    if (Take("torc") && Take("braid")) {
      for (const char* kind : {kPublicKind, kPrivateKind, kCiphertextKind}) {
        if (!Take(kind)) continue;
        if (std::find(kinds.begin(), kinds.end(), kind) == kinds.end()) {
          Fail(start, "expected " + wanted + ", but this is " + Describe(kind));
        }
        const std::size_t place = Place();
        if (Number("a format", 1, INT32_MAX) != kFormat) {
          Fail(place, absl::StrCat("this format needs a later torc; this one "
                                   "reads format ",
                                   kFormat));
        }
        return kind;
      }
    }
    Fail(start,
         absl::StrFormat("expected %s, which starts with 'torc braid %s'",
                         wanted, std::string(kinds.front())));
  }

  Parameters ReadParameters() {
    Parameters parameters;
    Expect("presentation");
    if (Take("band")) {
      parameters.generators = Generators::kBand;
    } else if (!Take("artin")) {
      Expected("'artin' or 'band'");
    }
    Expect("strands");
    parameters.strands = Number("a number", kLeastStrands, kMostStrands);
    Expect("factors");
    parameters.factors = Number("a number", 1, kMostFactors);
    return parameters;
  }

  // The left normal form of a product of at most `most` factors.
  Braid ReadBraid(const std::string& name, const Structure& structure,
                  int most) {
    Expect(name);
    Braid braid(structure, Number("a power of Delta", 0, most));
    Factor before = structure.delta();
    for (auto i = Number("a length", 0, most - braid.inf()); i > 0; --i) {
      const std::size_t place = Place();
      Factor factor = ReadFactor(structure);
      if (factor == structure.identity() || factor == structure.delta() ||
          !structure.IsLeftWeighted(before, factor)) {
        Fail(place, "the file is damaged: " + name +
                        " is not in left normal form at this factor");
      }
      braid.Multiply(factor);
      before = std::move(factor);
    }
    return braid;
  }

 private:
  static std::string Describe(std::string_view kind) {
    std::string text = "a " + std::string(kind);
    std::replace(text.begin(), text.end(), '-', ' ');
    return text;
  }

  std::string_view Rest() const {
    return std::string_view(source_.text).substr(next_);
  }

  std::string_view Peek() {
    Place();
    const std::string_view rest = Rest();
    std::size_t size = 0;
    while (size < rest.size() && SpaceLength(rest.substr(size)) == 0) ++size;
    return rest.substr(0, size);
  }

  [[noreturn]] void Expected(const std::string& what) {
    const char* cause = Peek().empty() ? "cut short" : "damaged";
    Fail(next_, absl::StrCat("the file is ", cause, ": expected ", what));
  }

  Factor ReadFactor(const Structure& structure) {
    const std::size_t start = Place();
    Permutation table(structure.strands());
    std::vector<bool> seen(table.size());
    for (Strand& end : table) {
      const std::size_t place = Place();
      end = Number("a strand", 1, structure.strands()) - 1;
      if (seen[end]) {
        Fail(place, "the file is damaged: a factor has this strand twice");
      }
      seen[end] = true;
    }
    if (!structure.is_artin() && !IsNonCrossing(table)) {
      Fail(start, "the file is damaged: this is not a factor in bands");
    }
    return structure.FromPermutation(table);
  }

  const Source& source_;
  std::size_t next_ = 0;
};

PublicKey ReadPublicPart(FieldReader& reader) {
  const Parameters parameters = reader.ReadParameters();
  const std::size_t place = reader.Place();
  const std::string fingerprint = reader.Digest("key");
  const Structure& structure = parameters.structure();
  PublicKey key = {parameters,
                   reader.ReadBraid("x", structure, parameters.factors),
                   reader.ReadBraid("y", structure, 3 * parameters.factors)};
  if (fingerprint != Fingerprint(key)) {
    reader.Fail(place, "the file is damaged: the key has another fingerprint");
  }
  return key;
}

PrivateKey ReadPrivatePart(FieldReader& reader, PublicKey public_key) {
  const Structure& structure = public_key.x.structure();
  const int factors = public_key.parameters.factors;
  PrivateKey key = {std::move(public_key),
                    reader.ReadBraid("a1", structure, factors),
                    reader.ReadBraid("a2", structure, factors)};
  const std::size_t place = reader.Place();
  if (reader.Digest("check") != Checksum(key)) {
    reader.Fail(place, "the file is damaged: the key has another checksum");
  }
  return key;
}

// What `read` makes of the whole of `source`.
template <typename Read>
absl::StatusOr<std::invoke_result_t<Read, FieldReader&>> ReadFields(
    Source source, Read read) {
  const absl::StatusOr<Source> text = Decode(std::move(source));
  if (!text.ok()) return text.status();
  try {
    FieldReader reader(*text);
    auto value = read(reader);
    reader.ExpectEnd();
    return value;
  } catch (const absl::Status& error) {
    return error;
  }
}

}  // namespace

std::string PrintPublicKey(const PublicKey& key) {
  return PrintPublicPart(kPublicKind, key);
}

std::string PrintPrivateKey(const PrivateKey& key) {
  std::string text = PrintPublicPart(kPrivateKind, key.public_key);
  AppendBraid("a1", key.a1, text);
  AppendBraid("a2", key.a2, text);
  AppendDigest("check", Checksum(key), text);
  return text;
}

std::string PrintCiphertext(const Ciphertext& ciphertext) {
  std::string text = PrintHead(kCiphertextKind, ciphertext.parameters);
  AppendDigest("key", ciphertext.fingerprint, text);
  absl::StrAppend(&text, "blocks ", ciphertext.blocks.size(), "\n");
  for (const Block& block : ciphertext.blocks) {
    AppendBraid("c1", block.c1, text);
    absl::StrAppend(&text, "c2 ", block.c2.size(), "\n");
    for (std::size_t i = 0; i < block.c2.size(); i += kBytesPerLine) {
      text += absl::BytesToHexString(block.c2.substr(i, kBytesPerLine)) + "\n";
    }
    AppendDigest("tag", block.tag, text);
  }
  return text;
}

absl::StatusOr<PublicKey> ParsePublicKey(Source source) {
  return ReadFields(std::move(source), [](FieldReader& reader) {
    if (reader.Kind({kPublicKind, kPrivateKind}) == kPublicKind) {
      return ReadPublicPart(reader);
    }
    return ReadPrivatePart(reader, ReadPublicPart(reader)).public_key;
  });
}

absl::StatusOr<PrivateKey> ParsePrivateKey(Source source) {
  return ReadFields(std::move(source), [](FieldReader& reader) {
    reader.Kind({kPrivateKind});
    return ReadPrivatePart(reader, ReadPublicPart(reader));
  });
}

absl::StatusOr<Ciphertext> ParseCiphertext(Source source) {
  return ReadFields(std::move(source), [](FieldReader& reader) {
    reader.Kind({kCiphertextKind});
    Ciphertext ciphertext = {reader.ReadParameters(), reader.Digest("key"), {}};
    const Parameters& parameters = ciphertext.parameters;
    const Structure& structure = parameters.structure();
    reader.Expect("blocks");
    for (auto i = reader.Number("a number", 1, limits::kFileBytes); i > 0;
         --i) {
      Braid c1 = reader.ReadBraid("c1", structure, 3 * parameters.factors);
      reader.Expect("c2");
      std::string c2 =
          reader.Bytes(reader.Number("a size", 0, limits::kFileBytes));
      ciphertext.blocks.push_back(
          {std::move(c1), std::move(c2), reader.Digest("tag")});
    }
    return ciphertext;
  });
}

std::size_t MostMessageBytes(const Parameters& parameters) {
  // More than the head takes, or a block's lines that have a name.
  constexpr std::size_t kNamedLines = 200;
  std::size_t factor = 1;
  for (int i = 1; i <= parameters.strands; ++i) {
    factor += std::to_string(i).size() + 1;
  }
  const std::size_t size = parameters.BlockBytes();
  const std::size_t block = kNamedLines + 3 * parameters.factors * factor +
                            2 * size + 2 * (size / kBytesPerLine + 1);
  return (limits::kFileBytes - kNamedLines) / block * size;
}

}  // namespace torc::braid::cipher
