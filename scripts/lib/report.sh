# shellcheck shell=bash
# Runs checks, and prints the table of times that ends a run of scripts/test. Needs common.sh.

# A file, because checks that run side by side are in different processes.
report=$(mktemp)

# timed NAME COMMAND...: runs a check, and ends the script if it fails, or if another has.
timed() {
  local name=$1 start=$SECONDS log status count
  shift
  ! grep -q ' failed$' "$report" || exit 1
  say "Checking: $name"
  log=$(mktemp)
  # Under `if` or `||`, Bash would let the check go on after a command of it has failed.
  set +e
  if [ -n "${is_in_background:-}" ]; then
    (set -e && "$@") >"$log" 2>&1
    status=$?
    [ "$status" = 0 ] || printf '==> Failed: %s\n%s\n' "$name" "$(cat "$log")" >&2
  else
    (set -e && "$@") | tee "$log"
    status=$?
  fi
  set -e
  count=$(awk '/^test result: / { sum += $4 } END { print sum + 0 }' "$log")
  rm "$log"
  [ "$status" = 0 ] || count=failed
  report_row "$name" $((SECONDS - start)) "${count#0}" >>"$report"
  [ "$status" = 0 ] || exit "$status"
}

# side_by_side FUNCTION FUNCTION: most checks leave a core idle at times, which the other one fills.
# A check of the second prints its output only if it fails.
side_by_side() {
  ("$1") &
  local first=$!
  (is_in_background=yes && "$2") &
  local second=$! status=0
  # Bash makes background jobs ignore Ctrl+C.
  trap 'trap - INT && kill 0' INT
  wait "$first" || status=$?
  wait "$second" || status=$?
  trap - INT
  return "$status"
}

tests_passed() { awk '{ sum += substr($0, 27) } END { print sum + 0 }' "$report"; }

# report_row NAME SECONDS TESTS
report_row() { printf '%-18s %3d:%02d %7s\n' "$1" $(($2 / 60)) $(($2 % 60)) "$3"; }

print_report() {
  printf '\n%-18s %6s %7s\n' check time tests
  cat "$report"
  report_row total "$SECONDS" "$(tests_passed)"
  rm "$report"
}
