# shellcheck shell=bash disable=SC2154
# The checks that run the project's tests. Those with an argument run in that engine.
# Needs scripts/setup, and `filter`, which is empty or a part of the tests' names.

check_native() {
  cargo test --locked --workspace --exclude e2e --exclude released -- "$filter"
}

check_browser() {
  needs "$1" wasm_bindgen
  local suite suites=()
  if grep -qxF -- "$filter" <<<"$(browser_suites)"; then
    test_in_browser "$1" --test "$filter"
  else
    for suite in $(browser_suites); do suites+=(--test "$suite"); done
    test_in_browser "$1" "${suites[@]}" -- "$filter"
  fi
}

# test_end_to_end ENGINE SUITE...: the suites are the folders of tests/e2e/tests.
test_end_to_end() {
  local engine=$1 suite suites=() name=$filter options=(${skips[@]+"${skips[@]}"})
  shift
  for suite; do
    [ "$suite" != "$filter" ] || { suites=(--test "$suite") name= && break; }
    suites+=(--test "$suite")
  done
  # The test runner can shuffle only as a nightly one. Cargo would build again if it saw that variable.
  if [ -n "${SHUFFLE:-}" ]; then
    suites+=(--config "target.'cfg(all())'.runner = 'env RUSTC_BOOTSTRAP=1'")
    options+=(-Z unstable-options --shuffle)
  fi
  BROWSER=$engine cargo test --locked --package e2e "${suites[@]}" -- "$name" ${options[@]+"${options[@]}"}
}

check_library() {
  needs "$1" axe
  build_fixtures
  local suites=(harness library model)
  [ "$1" != chromium ] || suites+=(devtools)
  test_end_to_end "$1" "${suites[@]}"
}

check_admin() {
  needs "$1" axe
  # shellcheck disable=SC2119
  build_admin
  # Only Chromium's DevTools can turn scripts off.
  local skips=()
  [ "$1" = chromium ] || skips=(--skip they_work_with_scripts_turned_off_too)
  test_end_to_end "$1" admin
}

check_gallery() {
  needs chromium axe
  scripts/build
  test_end_to_end chromium gallery
}
