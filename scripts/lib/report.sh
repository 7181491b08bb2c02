# shellcheck shell=bash
# The table of times that ends a run of scripts/test. Needs common.sh.

report_rows=()
tests_passed=0

# timed NAME COMMAND...: runs a check, and ends the script if it fails.
timed() {
  local name=$1 start=$SECONDS log status count
  shift
  say "Checking: $name"
  log=$(mktemp)
  # Under `if` or `||`, Bash would let the check go on after a command of it has failed.
  set +e
  (set -e && "$@") | tee "$log"
  status=$?
  set -e
  count=$(awk '/^test result: / { sum += $4 } END { print sum + 0 }' "$log")
  rm "$log"
  tests_passed=$((tests_passed + count))
  [ "$status" = 0 ] || count=failed
  report_rows+=("$(report_row "$name" $((SECONDS - start)) "${count#0}")")
  [ "$status" = 0 ] || exit "$status"
}

# report_row NAME SECONDS TESTS
report_row() { printf '%-18s %3d:%02d %7s' "$1" $(($2 / 60)) $(($2 % 60)) "$3"; }

print_report() {
  printf '\n%-18s %6s %7s\n' check time tests
  printf '%s\n' ${report_rows[@]+"${report_rows[@]}"} "$(report_row total "$SECONDS" "$tests_passed")"
}
