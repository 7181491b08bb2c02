# shellcheck shell=bash disable=SC2154
# Runs the tests of the last release against today's library. Needs scripts/setup.

# Its tests include those of the release before it, 0a004c7.
released_commit=6e23bafd2560ee5986026250d14379e48f3069a9
released_folder=target/released

# Makes a workspace that is today's, but for the release's `tests` folder. The other folders are
# links, so Cargo takes the library and its dependencies for the ones that it has built already.
write_released_workspace() {
  local entry
  git cat-file -e "$released_commit^{commit}" 2>/dev/null ||
    fail "the released tests are read from commit $released_commit, which this checkout lacks.
  Use a full clone, or run: git fetch --unshallow"
  # Files that are written again are compiled again, so they stay until a patch changes.
  if [ "$(cat "$released_folder/version" 2>/dev/null)" != "$(released_version)" ]; then
    rm -rf "$released_folder"
    mkdir -p "$released_folder"
    git archive "$released_commit" tests | tar -xm -C "$released_folder"
    apply_released_patches
    # With a version of their own, these crates' builds never replace those of today's tests.
    for entry in "$released_folder"/tests/{.,e2e,fixture}/Cargo.toml; do
      sed -i.original 's/^version.workspace = true/version = "0.0.0"/' "$entry"
    done
    released_version >"$released_folder/version"
  fi
  for entry in examples gallery lib scripts README.md; do
    ln -sfn "../../$entry" "$released_folder/$entry"
  done
  cp Cargo.toml Cargo.lock "$released_folder/"
}

released_patches() { find tests/released -name '*.patch' | LC_ALL=C sort; }

released_version() {
  local patch
  echo "$released_commit"
  for patch in $(released_patches); do git hash-object "$patch"; done
}

apply_released_patches() {
  local patch
  for patch in $(released_patches); do
    head -n 1 "$patch" | grep -qE '^(Undocumented detail|Wrong result): .' ||
      fail "$patch must begin with its reason: 'Undocumented detail: …' or 'Wrong result: …'"
    git apply --directory="$released_folder" "$patch" ||
      fail "$patch does not fit the released tests, as the patches before it leave them"
  done
}

check_released() {
  needs chromium wasm_bindgen axe tailwind bootstrap
  # With `--workspace`, the dependencies have the features of the `native` check, and its builds.
  cargo test --locked --workspace --exclude e2e --test released
  write_released_workspace
  (
    cd "$released_folder" || exit
    cargo test --workspace --exclude e2e --test released --test server
    # The mistakes must still fail to compile, but the compiler's wording is not released.
    TRYBUILD=overwrite cargo test --workspace --exclude e2e --test compile_fail >mistakes.log 2>&1 ||
      { cat mistakes.log && exit 1; }
    # shellcheck disable=SC2046
    test_in_browser chromium --package tests $(browser_suites | sed 's/^/--test /')
    build_fixtures
    BROWSER=chromium cargo test --package e2e --test library
  )
  released_tests_passed=true
}

# Whether this run has passed the released tests, and they had these files and folders as they are
# today. Chromium need not run such a test a second time.
passed_as_released() {
  local path
  [ "${released_tests_passed:-}" ] || return 1
  for path; do diff -r "$path" "$released_folder/$path" >/dev/null 2>&1 || return 1; done
}

# The same for the files that a crate had in the release. Its root only lists the modules.
crate_passed_as_released() {
  local file
  for file in "$released_folder/$1"/src/*.rs; do
    [[ $file =~ /(lib|main)\.rs$ ]] || passed_as_released "${file#"$released_folder"/}" || return 1
  done
}

# Prints the flags that leave out the real-input tests which `released` has just run in Chromium.
skip_library_tests_passed_as_released() {
  local test
  crate_passed_as_released tests/fixture || return 0
  echo --exact
  for test in $(cargo test --quiet --package e2e --test library -- --list | sed -n 's/: test$//p'); do
    if passed_as_released "tests/e2e/tests/library/${test%%::*}.rs"; then echo "--skip $test"; fi
  done
}
