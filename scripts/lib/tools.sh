# shellcheck shell=bash disable=SC2154
# Build tools and browsers: what is installed, else a prebuilt binary, else a build from source.
# Needs common.sh.

trunk_version=0.21.14
geckodriver_version=0.36.0
binaryen_version=132.0.0
axe_version=4.14.1
biome_version=2.6.11
esbuild_version=0.28.2
tailwind_version=4.3.5
bootstrap_version=5.3.9

reports_version() { "$1" --version 2>/dev/null | grep -qF " $2"; }

# The target triple in the names of release archives. $1 is the C library of the Linux build.
release_triple() {
  local machine
  machine=$(uname -m | sed 's/arm64/aarch64/')
  case $(uname -s) in
    Darwin) echo "$machine-apple-darwin" ;;
    *) echo "$machine-unknown-linux-$1" ;;
  esac
}

# download_tool VERSION URL BINARY...: the last binary is checked, and is moved into place last.
download_tool() {
  local version=$1 url=$2 work binary
  shift 2
  say "Downloading ${!#} $version"
  work=$(staging_folder download)
  curl --fail --silent --show-error --location --connect-timeout 10 --output "$work/archive" \
    "$url" && tar -xzf "$work/archive" -C "$work" || return 1
  reports_version "$(find "$work" -type f -name "${!#}")" "$version" || return 1
  for binary; do mv "$(find "$work" -type f -name "$binary")" "$cache/bin/" || return 1; done
}

# conda_tool PACKAGE VERSION: the binary needs its environment's libraries, so it stays there.
conda_tool() {
  local package=$1 version=$2 prefix=$cache/conda/$1
  has micromamba || return 1
  say "Installing $package $version from conda-forge"
  rm -rf "$prefix"
  micromamba create --quiet --yes --root-prefix "$cache/conda/root" --prefix "$prefix" \
    --override-channels --channel conda-forge "$package=$version" >/dev/null &&
    reports_version "$prefix/bin/$package" "$version" &&
    ln -sf "$prefix/bin/$package" "$cache/bin/"
}

# compile_tool OPT_LEVEL CRATE VERSION [CARGO_FLAG...]: resumes after an interruption.
compile_tool() {
  local opt_level=$1 crate=$2 version=$3
  shift 3
  say "Compiling $crate $version from source. This takes minutes, once"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=$opt_level CARGO_PROFILE_RELEASE_LTO=off \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 CARGO_PROFILE_RELEASE_DEBUG=false \
    cargo install --quiet --force --root "$cache" --target-dir "$cache/staging/$crate" \
    "$crate" --version "$version" "$@"
  rm -rf "$cache/staging/$crate"
}

# The command must have exactly the version of the crate that the project links.
need_wasm_bindgen() {
  local version releases=https://github.com/wasm-bindgen/wasm-bindgen/releases/download
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' "$root/Cargo.lock")
  reports_version wasm-bindgen "$version" &&
    reports_version wasm-bindgen-test-runner "$version" && return
  download_tool "$version" \
    "$releases/$version/wasm-bindgen-$version-$(release_triple musl).tar.gz" \
    wasm-bindgen-test-runner wasm-bindgen || compile_tool 1 wasm-bindgen-cli "$version"
  hash -r
}

need_trunk() {
  local releases=https://github.com/trunk-rs/trunk/releases/download
  # Before 0.21.3 it ignores data-wasm-opt-params, and wasm-opt then refuses the gallery.
  trunk --version 2>/dev/null | grep -qE ' 0\.(21\.([3-9]|[1-9][0-9])|2[2-9]\.)' && return
  download_tool "$trunk_version" \
    "$releases/v$trunk_version/trunk-$(release_triple gnu).tar.gz" trunk ||
    conda_tool trunk "$trunk_version" ||
    compile_tool 0 trunk "$trunk_version" --locked --no-default-features --features rustls
  hash -r
}

need_npm_package() {
  local marker=$cache/npm/installed-${1##*/}-$2
  [ -e "$marker" ] && return
  has npm || install_packages npm
  say "Installing $1 $2 from npm"
  mkdir -p "$cache/npm"
  npm install --silent --no-audit --no-fund --prefix "$cache/npm" "$1@$2"
  touch "$marker"
}

need_wasm_opt() { need_npm_package binaryen "$binaryen_version"; }

need_axe() {
  need_npm_package axe-core "$axe_version"
  export AXE_SCRIPT=$cache/npm/node_modules/axe-core/axe.min.js
}

need_chromium() {
  has "${CHROMEDRIVER:-chromedriver}" || install_packages chromium chromium-driver fonts-dejavu-core
}

# geckodriver looks in /Applications by itself.
has_firefox() { has firefox || has firefox-esr || [ -d /Applications/Firefox.app ]; }

need_firefox() {
  if ! has_firefox; then
    is_debian || fail "Firefox is not installed. Get it from https://www.firefox.com, put it on
  PATH (on macOS, in /Applications), then run this again. Ubuntu's snap cannot read the tests' profiles"
    install_packages firefox-esr
  fi
  need_geckodriver
}

geckodriver_platform() {
  case $(uname -sm) in
    'Darwin arm64') echo macos-aarch64 ;;
    Darwin*) echo macos ;;
    *aarch64) echo linux-aarch64 ;;
    *) echo linux64 ;;
  esac
}

need_geckodriver() {
  local version=$geckodriver_version releases=https://github.com/mozilla/geckodriver/releases/download
  has geckodriver && return
  download_tool "$version" \
    "$releases/v$version/geckodriver-v$version-$(geckodriver_platform).tar.gz" geckodriver ||
    conda_tool geckodriver "$version" ||
    compile_tool 0 geckodriver "$version"
  hash -r
}

need_webkit() {
  has apt-get || has "${WEBKITDRIVER:-WebKitWebDriver}" ||
    fail "the WebKit tests need WebKitGTK's driver and Xvfb, which only Linux has. To leave them
  out, run: BROWSERS='chromium firefox' scripts/test rest"
  { has "${WEBKITDRIVER:-WebKitWebDriver}" && has Xvfb; } || install_packages webkit2gtk-driver xvfb
  MINIBROWSER=${MINIBROWSER:-$(find /usr/lib /usr/libexec -name MiniBrowser -print -quit)} || true
  [ -n "$MINIBROWSER" ] || fail "WebKit's MiniBrowser was not found. Set MINIBROWSER to its path"
  export MINIBROWSER
}

# Tailwind finds its own style sheets by the folder of the file that imports them.
need_tailwind() {
  need_npm_package @tailwindcss/cli "$tailwind_version"
  export NODE_PATH=$cache/npm/node_modules
}

need_bootstrap() { need_npm_package bootstrap "$bootstrap_version"; }

need_shellcheck() { has shellcheck || install_packages shellcheck; }

need_biome() { need_npm_package @biomejs/biome "$biome_version"; }

need_esbuild() { need_npm_package esbuild "$esbuild_version"; }
