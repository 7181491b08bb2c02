# shellcheck shell=bash disable=SC2154
# Runs wasm-bindgen-test in a headless browser. Needs common.sh.

# Chromium refuses to start as root with its sandbox on. Everyone else keeps the sandbox.
write_webdriver_json() {
  local sandbox=
  [ "$(id -u)" != 0 ] || sandbox=', "--no-sandbox"'
  cat >"$1" <<JSON
{
  "goog:chromeOptions": {
    "args": ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
      "--disable-background-networking", "--disable-component-update",
      "--window-size=1280,900"$sandbox]
  },
  "moz:firefoxOptions": { "prefs": { "focusmanager.testmode": true } }
}
JSON
}

# The test binaries for a browser are named after the entries of tests/browser.
browser_suites() {
  local path
  for path in tests/browser/*; do basename "$path" .rs; done
}

suite_path() { if [ -d "tests/browser/$1" ]; then echo "tests/browser/$1"; else echo "tests/browser/$1.rs"; fi; }

# test_in_browser chromium|firefox CARGO_TEST_ARGUMENT...
test_in_browser() (
  local browser=$1
  shift
  export WASM_BINDGEN_TEST_TIMEOUT=600 WASM_BINDGEN_TEST_WEBDRIVER_JSON=$cache/webdriver.json
  write_webdriver_json "$WASM_BINDGEN_TEST_WEBDRIVER_JSON"
  # The runner picks its browser by which of these is set.
  if [ "$browser" = firefox ]; then
    unset CHROMEDRIVER
    GECKODRIVER=$(command -v geckodriver) && export GECKODRIVER
  else
    unset GECKODRIVER
    CHROMEDRIVER=$(command -v "${CHROMEDRIVER:-chromedriver}") && export CHROMEDRIVER
  fi
  cargo test --target "$wasm_target" "$@"
)
