# shellcheck shell=bash disable=SC2034
# Paths and small helpers that every script shares.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${YEW_COMPOSITION_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/yew-composition}
wasm_target=wasm32-unknown-unknown
bench_manifest=$root/tests/bench/Cargo.toml
# Cargo gives a dependency the features that any selected package asks for. So every wasm build of the
# tests selects these, and Yew and web-sys are compiled once.
wasm_test_packages=(--package tests --package fixture --features fixture/patternfly)
# The benchmarks and the outside apps are workspaces of their own, and share this one's builds.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}
export PATH="$cache/bin:$cache/npm/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { printf '==> %s\n' "$*" >&2; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# Trunk takes only true or false here, where the convention is any text.
if [ -n "${NO_COLOR:-}" ]; then export NO_COLOR=true; else unset NO_COLOR; fi

is_debian() { grep -qsx 'ID=debian' /etc/os-release; }

has() { command -v "$1" >/dev/null 2>&1; }

# Installs Debian packages, or prints the command when that needs a root we do not have.
install_packages() {
  has apt-get || fail "install these with your package manager, then run this again: $*"
  [ "$(id -u)" = 0 ] ||
    fail "this step needs root. Run the line below, then run this again.
  sudo apt-get update && sudo apt-get install -y $*"
  say "Installing $*"
  # An interrupted install leaves dpkg refusing all work until this has run.
  dpkg --configure -a
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Prints the path of an empty folder in the cache. Work is done there and moved into place when it
# is whole, so an interrupted run leaves nothing that looks finished.
staging_folder() {
  rm -rf "$cache/staging/$1"
  mkdir -p "$cache/staging/$1"
  printf '%s\n' "$cache/staging/$1"
}
