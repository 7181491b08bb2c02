# shellcheck shell=bash disable=SC2154
# Builds the README's example as a user would, outside the checkout. Needs scripts/setup.

first_example() { awk '/^```rust/ { on = 1; next } on && /^```/ { exit } on' "$1"; }

# build_outside_app FOLDER DEPENDENCY: writes a site named after FOLDER to target/outside/.
build_outside_app() {
  local app=$1 name=${1##*/}
  mkdir -p "$app/src"
  cat >"$app/Cargo.toml" <<TOML
[package]
name = "$name"
edition = "2021"

[profile.dev]
debug = false

[dependencies]
yew = { version = "0.23", features = ["csr"] }
$2
TOML
  # The other examples have the macros that the README's does not use.
  { first_example README.md && echo 'pub mod button; pub mod composer;'; } >"$app/src/main.rs"
  { echo '#![allow(dead_code)]' && first_example docs/composition-providers.md; } >"$app/src/button.rs"
  { echo '#![allow(dead_code)]' && first_example docs/context-composer.md; } >"$app/src/composer.rs"
  # Keeps wasm-bindgen at the version of the command that is installed.
  cp Cargo.lock "$app/"
  (cd "$app" && cargo build --quiet --target "$wasm_target")
  write_site "$name" "$root/target/outside/$name"
}

check_outside() (
  needs chromium wasm_bindgen
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT

  # A repository of the files as they are now, committed or not.
  mkdir "$work/repository"
  git ls-files -z --cached --others --exclude-standard | tar --null -T - -c | tar -x -C "$work/repository"
  (
    cd "$work/repository" || exit
    git init --quiet && git add --all
    git -c user.name=test -c user.email=test@example.com commit --quiet --message test
  )
  build_outside_app "$work/by-git" "yew-composition = { git = \"file://$work/repository\" }"

  # Building the app below verifies them.
  cargo package --quiet --allow-dirty --no-verify \
    --package yew-composition-macros --package yew-composition
  version=$(cargo pkgid --package yew-composition | sed 's/.*[#@]//')
  for crate in yew-composition yew-composition-macros; do
    tar -xzmf "$CARGO_TARGET_DIR/package/$crate-$version.crate" -C "$work"
  done
  build_outside_app "$work/by-package" "yew-composition = \"$version\"

[patch.crates-io]
yew-composition.path = \"../yew-composition-$version\"
yew-composition-macros.path = \"../yew-composition-macros-$version\""

  BROWSER=chromium cargo test --package e2e --test outside
)
