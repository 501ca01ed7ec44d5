// Why work ended before it was done.

#ifndef TORC_REWRITE_LIMITS_STOP_H_
#define TORC_REWRITE_LIMITS_STOP_H_

namespace torc {

// Each but the first and the last is a limit that the user can raise.
enum class Stop {
  kNone,
  kTime,
  kMemory,
  kSteps,
  kLetters,
  kRules,
  kGlobalRules,
  kNodes,
  kPairs,
  kPower,
  kInterrupt,
};

}  // namespace torc

#endif  // TORC_REWRITE_LIMITS_STOP_H_
