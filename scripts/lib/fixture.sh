# shellcheck shell=bash disable=SC2154
# The pages that the library's end-to-end tests drive. Needs scripts/setup.

# write_site BINARY FOLDER: makes a page of a debug build, unless the folder has that build.
write_site() {
  local wasm=$CARGO_TARGET_DIR/$wasm_target/debug/$1.wasm checksum
  checksum=$(cksum <"$wasm")
  if [ "$(cat "$2/checksum" 2>/dev/null)" != "$checksum" ]; then
    wasm-bindgen --target web --no-typescript --out-name app --out-dir "$2" "$wasm"
    echo "$checksum" >"$2/checksum"
  fi
  cp tests/fixture/index.html "$2/"
}

# build_fixture SITE BINARY [CARGO_FLAG]...
build_fixture() {
  cargo build --locked --target "$wasm_target" "${wasm_test_packages[@]}" --bin "${@:2}"
  write_site "$2" "target/fixture/$1"
}

build_fixtures() {
  needs wasm_bindgen tailwind bootstrap
  build_fixture styled fixture --features fixture/styled
  build_fixture unstyled fixture --no-default-features
  build_fixture inspector inspector --features fixture/inspector
  tailwindcss --input tests/fixture/tailwind.css --output target/fixture/tailwind.css --minify
  cp "$cache/npm/node_modules/bootstrap/dist/css/bootstrap.min.css" target/fixture/bootstrap.css
}
