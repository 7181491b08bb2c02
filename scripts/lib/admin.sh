# shellcheck shell=bash disable=SC2154
# Builds examples/admin: its server, and in target/admin the files that it serves. Needs scripts/setup.

build_admin() {
  needs wasm_bindgen tailwind
  cargo build --locked --package admin --target "$wasm_target"
  wasm-bindgen --target web --no-typescript --out-name app --out-dir target/admin \
    "$CARGO_TARGET_DIR/$wasm_target/debug/admin.wasm"
  cp examples/admin/assets/boot.js target/admin/
  tailwindcss --input examples/admin/assets/style.css --output target/admin/style.css --minify
  cargo build --locked --package admin
}
