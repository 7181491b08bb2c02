# shellcheck shell=bash disable=SC2154
# The pages that the library's end-to-end tests drive. Needs common.sh.

# build_fixture NAME [CARGO_FLAG...]: writes a site to target/fixture/NAME.
build_fixture() {
  local site=$root/target/fixture/$1
  shift
  cargo build --package fixture --target "$wasm_target" "$@"
  wasm-bindgen --target web --no-typescript --out-dir "$site" \
    "${CARGO_TARGET_DIR:-$root/target}/$wasm_target/debug/fixture.wasm"
  cp "$root/tests/fixture/index.html" "$site/"
}

build_fixtures() {
  build_fixture unstyled
  build_fixture styled --features styled
}
