// The library's checks on what it is given. Each throws std::invalid_argument.

#ifndef TORC_VERIFIER_API_ARGUMENTS_H_
#define TORC_VERIFIER_API_ARGUMENTS_H_

#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

#include "absl/status/statusor.h"
#include "absl/strings/str_format.h"
#include "rewrite/limits/deadline.h"

namespace torc::api {

inline constexpr double kNoLimit = std::numeric_limits<double>::infinity();

inline void ThrowIfError(const absl::Status& status) {
  if (status.ok()) return;
  throw std::invalid_argument(std::string(status.message()));
}

template <typename Value>
Value OrThrow(absl::StatusOr<Value> value) {
  ThrowIfError(value.status());
  return *std::move(value);
}

template <typename Number>
std::optional<Number> InRange(const char* name, std::optional<Number> option,
                              double least = 0, double most = kNoLimit) {
  const double value = option ? static_cast<double>(*option) : least;
  if (value >= least && value <= most) return option;
  throw std::invalid_argument(
      absl::StrFormat("%s is %.15g, but must be from %.15g to %.15g", name,
                      value, least, most));
}

// Sets `value` if the option was given.
template <typename Number>
void Override(Number& value, const char* name, std::optional<Number> option,
              double least = 0, double most = kNoLimit) {
  value = InRange(name, option, least, most).value_or(value);
}

inline Deadline After(std::optional<double> seconds,
                      double otherwise = kNoLimit) {
  return Deadline().Within(InRange("time_limit", seconds).value_or(otherwise));
}

}  // namespace torc::api

#endif  // TORC_VERIFIER_API_ARGUMENTS_H_
