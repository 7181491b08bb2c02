# shellcheck shell=bash disable=SC2154
# The pages that the library's end-to-end tests drive. Needs common.sh.
# Paths start from the current workspace, which may be that of the released tests.

# write_site BINARY FOLDER: makes a page of a debug build.
write_site() {
  wasm-bindgen --target web --no-typescript --out-name app --out-dir "$2" \
    "$CARGO_TARGET_DIR/$wasm_target/debug/$1.wasm"
  cp tests/fixture/index.html "$2/"
}

build_fixtures() {
  # `styled` turns on this feature. Without it here, web-sys and Yew would be compiled twice.
  cargo build --package fixture --target "$wasm_target" --features web-sys/CssStyleSheet
  write_site fixture target/fixture/unstyled
  cargo build --package fixture --target "$wasm_target" --features styled
  write_site fixture target/fixture/styled
  tailwindcss --input tests/fixture/tailwind.css --output target/fixture/tailwind.css --minify
  cp "$cache/npm/node_modules/bootstrap/dist/css/bootstrap.min.css" target/fixture/bootstrap.css
}

# A site of its own, so that only this build compiles patternfly-yew.
build_patternfly_fixture() {
  cargo build --package fixture --target "$wasm_target" --features styled,patternfly
  write_site fixture target/fixture/patternfly
}

build_inspector_fixture() {
  cargo build --package fixture --target "$wasm_target" --features inspector --bin inspector
  write_site inspector target/fixture/inspector
}
