# shellcheck shell=bash disable=SC2154
# The checks that run no code of the library. Needs scripts/setup.

clippy() { cargo clippy --quiet --locked "$@" -- --deny warnings; }

check_format() {
  needs rust_linters
  cargo fmt --all --check
  cargo fmt --all --check --manifest-path "$bench_manifest"
  # No crate has these as modules. Clippy cannot read the ones that are meant not to compile.
  rustfmt --check --edition 2021 tests/compile_fail/*/*.rs
}

check_clippy() {
  needs rust_linters
  clippy --workspace --all-targets
  clippy --workspace --all-targets --exclude e2e --exclude released \
    --target "$wasm_target" --features fixture/patternfly,fixture/inspector
}

check_scripts() {
  needs shellcheck biome
  shellcheck --external-sources .ci/run scripts/{admin,bench,build,serve,setup,test} scripts/lib/*.sh \
    examples/admin/build
  biome lint --error-on-warnings examples/admin/assets/*.js gallery/boot/*.js tests/e2e/src/*.js \
    tests/e2e/tests/{library,model}/*.js
}

# The benchmarks are a workspace of their own. This measures nothing: scripts/bench does.
check_bench() {
  needs rust_linters
  clippy --manifest-path "$bench_manifest" --workspace --all-targets --all-features
  clippy --manifest-path "$bench_manifest" --workspace --all-targets --all-features \
    --exclude bench-runner --exclude bench-server --target "$wasm_target"
  cargo test --locked --manifest-path "$bench_manifest" --package bench-runner
}

# Builds rustdoc as docs.rs does, and checks its links and those of the Markdown files.
check_docs() {
  local file files=() pages=("$CARGO_TARGET_DIR"/doc/yew_composition{,_macros})
  # Rustdoc leaves the pages of removed items behind.
  rm -rf "${pages[@]}"
  RUSTDOCFLAGS='--deny warnings' cargo doc --quiet --locked --no-deps --all-features \
    --package yew-composition --package yew-composition-macros
  # A symbolic link is checked as the page that it points to.
  while IFS= read -r file; do
    [ -L "$file" ] || [ ! -e "$file" ] || files+=("$file")
  done < <(git ls-files '*.md' ':!lib/src/guide/links.md' && find "${pages[@]}" -name '*.html')
  cargo run --quiet --locked --package links -- "${files[@]}"
}

# `table` and `router` imply `menu`. `router` and `ssr` change nothing in the other features, and
# `inspector` adds to `menu` and `table`.
check_features() {
  needs rust_linters
  local all=table,styled,router,ssr,inspector features
  for features in '' menu table styled menu,styled table,styled router ssr inspector menu,inspector \
    "$all" "$all,yew/csr,yew/hydration"; do
    clippy --package yew-composition --no-default-features --features "$features" --target "$wasm_target"
  done
  # No feature has code for one target alone, so the host needs only the least and the most.
  for features in '' "$all"; do
    clippy --package yew-composition --no-default-features --features "$features"
  done
  features=$(cargo tree --package yew-composition --edges normal --prefix none --format '{p} {f}')
  ! grep -E '^yew v.*(csr|ssr|hydration)' <<<"$features" ||
    fail "the library turns on a renderer of Yew's, which is for the app to choose"
}
