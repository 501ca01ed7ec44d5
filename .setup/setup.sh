# shellcheck shell=bash
# The set-up that ./run, tests/run and .ci/run share. It prints to standard
# error only, so that torc's own output can be piped.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# What CI keeps from run to run. Deleting it costs only time.
# shellcheck disable=SC2034  # The scripts of .ci/ use it.
cache=${TORC_CACHE:-${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/torc}

# Debian 12 packages, one a line, in .setup/packages/GROUP.
packages_of() {
  local group
  for group in "$@"; do
    grep -v '^#' "$root/.setup/packages/$group"
  done
}

is_debian_12() {
  grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_ID="12"' /etc/os-release
}

# install_packages GROUP...: installs what is missing on Debian 12. Elsewhere
# the names differ, so `configure` lists them if it fails.
install_packages() {
  wanted_groups=("$@")
  is_debian_12 || return 0
  local package missing=() as_root=()
  while read -r package; do
    # There is a line for each architecture.
    grep -qx installed <(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) ||
      missing+=("$package")
  done < <(packages_of "$@")
  ((${#missing[@]})) || return 0
  local by_hand="apt-get update && apt-get install ${missing[*]}"
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "torc: sudo is absent; as root, run: $by_hand" >&2
      return 2
    fi
    as_root=(sudo)
  fi
  echo "torc: installing ${missing[*]}" >&2
  # One source that fails need not stop the rest.
  "${as_root[@]}" apt-get update -qq </dev/null >&2 || true
  # Unasked, nothing is removed: Boost 1.81 conflicts with Debian's default Boost.
  if ! "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
    --no-install-recommends --no-remove "${missing[@]}" </dev/null >&2; then
    echo "torc: cannot install them unattended; as root, run: $by_hand" >&2
    return 2
  fi
}

# configure FOLDER [CMAKE OPTIONS...]
configure() {
  local folder=$root/$1 generator=() log
  shift
  if [[ ! -f $folder/CMakeCache.txt ]] && command -v ninja >/dev/null; then
    generator=(-G Ninja)
  fi
  if ! log=$(cmake -S "$root" -B "$folder" "${generator[@]}" "$@" 2>&1); then
    echo "$log" >&2
    echo "torc: cannot configure the build. It needs these, as Debian 12 names them:" >&2
    packages_of "${wanted_groups[@]}" | sed 's/^/  /' >&2
    return 2
  fi
}

cores() { getconf _NPROCESSORS_ONLN; }

# build FOLDER TARGET...: says nothing when all is up to date.
build() {
  local folder=$root/$1
  shift
  cmake --build "$folder" --parallel "$(cores)" --target "$@" </dev/null 2>&1 |
    { grep --line-buffered -vE 'no work to do|Re-checking globbed|Built target' >&2 || true; }
}

# run_tests FOLDER [CTEST OPTIONS...]: also shows which tests skipped themselves.
run_tests() {
  local folder=$root/$1
  shift
  ctest --test-dir "$folder" --parallel "$(cores)" --output-on-failure --no-tests=error "$@"
  grep -h '^SKIPPED' "$folder/Testing/Temporary/LastTest.log" | sort -u || true
}
