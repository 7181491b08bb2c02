# shellcheck shell=bash disable=SC2154
# Builds examples/admin with its own script, once the tools for that are there. Needs scripts/setup.

# build_admin [--release]
build_admin() {
  needs wasm_bindgen tailwind
  [ "${1:-}" != --release ] || needs wasm_opt
  examples/admin/build --locked "$@"
}
