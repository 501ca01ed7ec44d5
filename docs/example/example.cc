#include <torc/braid.h>
#include <torc/torc.h>

#include <iostream>
#include <stdexcept>

int main() {
  // Compute in the symmetric group S_3, and complete its presentation.
  const torc::RuleSet presentation = torc::RuleSet::FromText(R"(
      letters a b
      equation a^2 = 1
      equation b^2 = 1
      equation (a b)^3 = 1)");
  std::cout << presentation.Count().count << " elements\n";
  if (presentation.Equal("a b a", "b a b").answer ==
      torc::EqualResult::Answer::kYes) {
    std::cout << "a b a = b a b\n";
  }
  const torc::CompleteResult s3 = presentation.Complete();
  if (!s3.complete) return 1;
  for (const std::string& rule : s3.rules.Rules()) std::cout << rule << '\n';
  std::cout << "(b a)^2 = " << s3.rules.Reduce("(b a)^2").text << '\n';

  const torc::CheckResult check = s3.rules.CheckTermination();
  if (check.answer == torc::CheckResult::Answer::kYes &&
      torc::Replay(check.json).ok) {
    std::cout << "The rules terminate.\n";
  }

  // Verify the claims of a shipped rule set, for one value of its parameter.
  const torc::RuleSet gn = torc::RuleSet::Shipped("braid/gn", {{"n", 3}});
  for (const torc::ClaimResult& claim : gn.Verify().claims) {
    if (claim.verdict == torc::ClaimResult::Verdict::kRefuted) {
      std::cout << claim.label << " is false.\n";
    }
  }

  const torc::BraidGroup b3(3);
  std::cout << "inf = " << b3.NormalForm(b3.Parse("s1*s2^-1")).inf << '\n';
  std::cout << "s1 is conjugate to s2 by";
  for (const int letter : b3.DecideConjugacy({1}, {2}).conjugator) {
    std::cout << ' ' << letter;
  }
  std::cout << '\n';

  try {
    s3.rules.Reduce("a c");
  } catch (const std::invalid_argument& error) {
    std::cout << error.what() << '\n';
  }
  return 0;
}
