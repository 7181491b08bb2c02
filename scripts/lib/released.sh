# shellcheck shell=bash disable=SC2154
# Keeps the promise that a program written against a release goes on working. Needs scripts/setup.

# Its tests include those of the releases before it.
released_commit=b204087c582a29349dca060b46f41ec49b8ff63c
released_changes=tests/released/changes.txt
# The programs that use the library. The other checks run them, as they are today.
released_tests=(
  'tests/browser/*' 'tests/compile_fail/*/*.rs' 'tests/fixture/src/*' tests/released/api.rs 'tests/server/*'
  'tests/src/*' 'tests/e2e/tests/devtools/*' 'tests/e2e/tests/library/*' 'tests/e2e/tests/model/*'
)

# A new module changes no released test.
only_gained_modules() {
  ! git diff --unified=0 "$released_commit" -- "$1" | grep -vE '^(\+\+\+ |--- |\+mod \w+;$)' | grep '^[-+]' >/dev/null
}

check_released() {
  local file entry missing=()
  git cat-file -e "$released_commit^{commit}" 2>/dev/null ||
    fail "the released tests are compared with commit $released_commit, which this checkout lacks.
  Use a full clone, or run: git fetch --unshallow"
  for file in $(git diff --name-only --no-renames --diff-filter=a "$released_commit" -- "${released_tests[@]}"); do
    only_gained_modules "$file" && continue
    entry="$file $(if [ -e "$file" ]; then git hash-object "$file" | cut -c 1-10; else echo removed; fi)"
    grep -qE "^$entry (Wrong result|Undocumented detail|More coverage|Harness): ." "$released_changes" ||
      missing+=("$entry")
  done
  [ ${#missing[@]} = 0 ] || fail "released tests have changed without a reason. Undo the change, or add these
  lines to $released_changes, each with a reason as the top of that file says:
$(printf '%s\n' "${missing[@]}")"
  # With `--workspace`, the dependencies have the features of the `native` check, and its builds.
  cargo test --locked --workspace --exclude e2e --test api
}
