// torc convert: a system in another format.

#include <memory>
#include <string>

#include "grammar/formats/ari.h"
#include "grammar/formats/sections.h"
#include "grammar/kbmag/write.h"
#include "grammar/language/print.h"
#include "nlohmann/json.hpp"
#include "rulesets/plugin/command.h"
#include "rulesets/plugin/output_file.h"
#include "verifier/cli/commands/input.h"

namespace torc {
namespace {

class ConvertCommand final : public Command {
 public:
  Usage Describe() override {
    return {"convert",
            "Write a system in another format",
            "torc convert general/free -p n=3 --to ari",
            {input_.FileOption(), input_.ParamsOption(),
             Option("--to", &format_, "The format to write")
                 .OneOf({"rules", "kbmag", "ari", "srs"})
                 .Required(),
             Option("-o,--output", &output_, "Write to this file")}};
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    const auto loaded = input_.LoadSystem();
    if (!loaded.ok()) return loaded.status();
    const absl::StatusOr<std::string> text = Write(**loaded);
    if (!text.ok()) return text.status();
    if (!output_.empty()) {
      if (absl::Status status = ReplaceFile(output_, *text); !status.ok())
        return status;
    }
    if (console.json) {
      console.PrintJson({{"to", format_}, {"text", *text}});
    } else if (output_.empty()) {
      console.out << *text;
    }
    return Exit::kDone;
  }

 private:
  absl::StatusOr<std::string> Write(const System& system) const {
    if (format_ == "kbmag") return WriteKbmag(system);
    if (format_ == "ari") return WriteAri(system);
    if (format_ == "srs") return WriteSrs(system);
    return PrintSystem(system);
  }

  Input input_;
  std::string format_;
  std::string output_;
};

}  // namespace

std::unique_ptr<Command> MakeConvertCommand() {
  return std::make_unique<ConvertCommand>();
}

}  // namespace torc
