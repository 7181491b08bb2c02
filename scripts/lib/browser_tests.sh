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

# WebKit has no headless mode. tests/e2e/src gives the reasons for the screen's size and the settings.
start_screen_for_webkit() {
  local display
  # Xvfb ends when its last client has gone for that many seconds.
  read -r display < <(Xvfb -displayfd 1 -nolisten tcp -terminate 30 -screen 0 400x20x24 2>/dev/null)
  export DISPLAY=:$display WEBKIT_DISABLE_COMPOSITING_MODE=1 NO_AT_BRIDGE=1 JSC_useWasmIPInt=0 JSC_useWasmLLInt=0
}

# test_in_browser ENGINE CARGO_TEST_ARGUMENT...
test_in_browser() (
  local engine=$1 variable driver
  shift
  export WASM_BINDGEN_TEST_TIMEOUT=600 WASM_BINDGEN_TEST_WEBDRIVER_JSON=$cache/webdriver.json
  write_webdriver_json "$WASM_BINDGEN_TEST_WEBDRIVER_JSON"
  case $engine in
    chromium) variable=CHROMEDRIVER driver=${CHROMEDRIVER:-chromedriver} ;;
    firefox) variable=GECKODRIVER driver=${GECKODRIVER:-geckodriver} ;;
    webkit) variable=SAFARIDRIVER driver=${WEBKITDRIVER:-WebKitWebDriver} && start_screen_for_webkit ;;
  esac
  # The runner picks its browser by which of these is set.
  unset CHROMEDRIVER GECKODRIVER SAFARIDRIVER
  env "$variable=$(command -v "$driver")" cargo test --locked --target "$wasm_target" \
    "${wasm_test_packages[@]}" "$@"
)
