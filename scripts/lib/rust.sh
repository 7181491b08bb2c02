# shellcheck shell=bash disable=SC2154
# A Rust toolchain that can build for wasm32. Needs common.sh.

debian_sysroot=$cache/debian-rust/usr

has_wasm_std() {
  compgen -G "$(rustc --print target-libdir --target "$wasm_target")/libstd-*.rlib" >/dev/null
}

# Debian has a current compiler and its library's source, but no wasm32 build of that library.
# The two must match exactly, so the compiler is unpacked too, and builds the library once.
build_debian_toolchain() {
  local work series llvm package cargo_binary
  has apt-get || fail "Rust has no $wasm_target target. Run: rustup target add $wasm_target"
  say "Building a wasm32 toolchain from Debian's packages (about two minutes)"
  if [ "$(id -u)" = 0 ]; then apt-get update -qq; fi
  series=$(apt-cache show --no-all-versions rustc-web 2>/dev/null |
    awk -F'[ .]' '/^Version:/ { print $2 "." $3 }') || true
  [ -n "$series" ] || fail "apt does not list rustc-web. Run 'sudo apt-get update', or, where
  rustup can download: rustup target add $wasm_target"
  llvm=$(apt-cache depends "libstd-rust-web-$series" | sed -n 's/.*Depends: libllvm//p')
  has "lld-$llvm" || install_packages "libllvm$llvm" "lld-$llvm"

  work=$(staging_folder debian-rust)
  (cd "$work" && apt-get download -qq -o APT::Sandbox::User="$(id -un)" rustc-web rustfmt-web \
    rust-web-clippy rust-web-src libstd-rust-web-dev "libstd-rust-web-$series")
  for package in "$work"/*.deb; do dpkg-deb --extract "$package" "$work/toolchain"; done

  # Debian's cargo crashes on git dependencies, so the one already installed drives this compiler.
  cargo_binary=$(rustup which cargo 2>/dev/null || command -v cargo)
  (
    cd "$work/toolchain/usr" || exit
    ln -s "$cargo_binary" bin/cargo
    for library in lib/*-linux-gnu/*.so; do ln -s "${library#lib/}" lib/; done
    host=$(echo lib/rustlib/*-linux-gnu)
    mkdir -p "$host/bin"
    ln -sf "$(command -v "lld-$llvm")" "$host/bin/rust-lld"
  )
  build_wasm_std "$work/toolchain/usr" "$work/empty"
  rm -rf "$cache/debian-rust"
  mv "$work/toolchain" "$cache/debian-rust"
  rm -rf "$work"
}

build_wasm_std() (
  local sysroot=$1 crate=$2 destination=$1/lib/rustlib/$wasm_target/lib
  export PATH="$sysroot/bin:$PATH" LD_LIBRARY_PATH="$sysroot/lib"
  mkdir -p "$crate/src" "$destination"
  printf '[package]\nname = "empty"\nedition = "2021"\n[workspace]\n' >"$crate/Cargo.toml"
  : >"$crate/src/lib.rs"
  RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
    cargo build --quiet --release --manifest-path "$crate/Cargo.toml" --target-dir "$crate/out" \
    --target "$wasm_target" -Zbuild-std=std,panic_abort,test
  find "$crate/out/$wasm_target" -name 'lib*.r[lm]*' ! -name 'libempty*' \
    -exec cp {} "$destination" \;
)

use_debian_toolchain() {
  rustup toolchain link debian-wasm "$debian_sysroot"
  export RUSTUP_TOOLCHAIN=debian-wasm
}

need_rust() {
  has rustup || has cargo || fail "Rust is not installed. Get it from https://rustup.rs"
  has cc || install_packages build-essential
  has_wasm_std && return
  has rustup || fail "Rust has no $wasm_target target. Install Rust from https://rustup.rs"
  if [ ! -d "$debian_sysroot" ]; then
    say "Adding Rust's $wasm_target target"
    RUSTUP_MAX_RETRIES=0 rustup target add "$wasm_target" && return
    build_debian_toolchain
  fi
  use_debian_toolchain
}

need_rust_linters() {
  cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  say "Adding clippy and rustfmt"
  rustup component add clippy rustfmt
}
