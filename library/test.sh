## test
# Tests that report in TAP. Each case runs in a subshell of its own, and ends at its first failed
# assertion. What a case prints is shown only when it fails.

import ./test/assertions
import ./test/mocks

__std_test__setup=() __std_test__teardown=()
__std_test__count=0
__std_test__failures=0

## test::case DESCRIPTION COMMAND [ARGUMENT...]
# Runs COMMAND as one case, with an empty stdin, and prints its TAP line. The case passes when COMMAND
# succeeds, no assertion failed, not even one in a pipeline, and bash reported no command as not found, so that
# a mistyped assertion cannot pass. `test::done` gives the overall status.
#
# Example:
#   adds() { test::equal 4 "$((2 + $1))"; }
#   test::case 'two and two' adds 2
#   test::case 'two and three' adds 3
# Output:
#   ok 1 - two and two
#   not ok 2 - two and three
#   # assertion failed: main.sh:4: values differ
#   #   expected: 4
#   #   actual:   5
test::case() {
  (($# >= 2)) || __std_usage 'DESCRIPTION COMMAND [ARGUMENT...]' || return
  local __std_title=${1//$'\n'/ } __std_log __std_status __std_errexit=+e __std_test__mark=$'\037'
  # In TAP a bare # would start a directive.
  __std_title=${__std_title//[#]/\\#}
  shift
  # Catching the status with `||` would turn `set -e` off inside the case.
  [ "${-#*e}" = "$-" ] || __std_errexit=-e
  set +e
  __std_log=$(set "$__std_errexit" && exec 2>&1 </dev/null; __std_test_run "$@")
  __std_status=$?
  set "$__std_errexit"

  __std_test__count=$((__std_test__count + 1))
  if [[ $__std_log == *': command not found'* && $__std_log != *$'\037expected: not found'* ]]; then
    __std_log+=$'\n\037assertion failed: a command was not found'
  fi
  if ((__std_status != 0)) || [[ $__std_log == *$'\037assertion failed: '* ]]; then
    __std_test__failures=$((__std_test__failures + 1))
    printf 'not ok %d - %s\n' "$__std_test__count" "$__std_title"
    __std_test_explain "$__std_log" "$__std_status"
  elif [[ $__std_log == *$'\037skip: '* ]]; then
    printf 'ok %d - %s # SKIP %s\n' "$__std_test__count" "$__std_title" "${__std_log##*$'\037skip: '}"
  else
    printf 'ok %d - %s\n' "$__std_test__count" "$__std_title"
  fi
}

__std_test_run() {
  # From bash 4.0 this keeps the message in English, for test::case to find.
  # bashlab: guarded 4.0
  declare -F command_not_found_handle >/dev/null || command_not_found_handle() {
    printf '%s: line %s: %s: command not found\n' "${BASH_SOURCE[1]-$0}" "${BASH_LINENO[0]}" "$1" >&2
    return 127
  }
  if ((${#__std_test__teardown[@]})); then
    import ./error
    error::on_exit __std_test_step tear-down "${__std_test__teardown[@]}"
  fi
  if ((${#__std_test__setup[@]})); then __std_test_step set-up "${__std_test__setup[@]}"; fi
  # In a shell of its own, a case cannot replace the trap that tears down.
  if ((${#__std_test__teardown[@]})); then ("$@"); else "$@"; fi
}

# __std_test_step NAME COMMAND...: no `||`, which would turn `set -e` off inside it.
__std_test_step() {
  local __std_step=$1
  shift
  "$@"
  set -- "$?"
  (($1 == 0)) || test::fail "the $__std_step ended with status $1"
}

# Inside a case, assertions mark their reports with the byte 0x1f, which tells them from what a case prints.
__std_test_explain() {
  local __std_lines __std_line
  __std_fields __std_lines $'\n' "$1"
  [[ $1 == *$'\037assertion failed: '* ]] || __std_lines+=("ended with status $2")
  for __std_line in "${__std_lines[@]}"; do printf '# %s\n' "${__std_line//$'\037'/}"; done
}

## test::setup [COMMAND [ARGUMENT...]]
# Runs COMMAND before each later case, in the case's shell. If it fails, so does the case. With no COMMAND, nothing is run.
#
# Example:
#   fill() { stock=3; }
#   sells() { stock=$((stock - 1)); test::equal 2 "$stock"; }
#   test::setup fill
#   test::case 'first sale' sells
#   test::case 'starts afresh' sells
# Output:
#   ok 1 - first sale
#   ok 2 - starts afresh
test::setup() {
  if (($#)); then __std_test__setup=("$@"); else __std_test__setup=(); fi
}

## test::teardown [COMMAND [ARGUMENT...]]
# Runs COMMAND after each later case, however that ends. It sees the variables of the set-up. If it fails, so does the case.
#
# Example:
#   test::setup mkdir scratch
#   test::teardown rm -r scratch
#   test::case 'fails' false
#   test::case 'finds no leftovers' test -d scratch
# Output:
#   not ok 1 - fails
#   # ended with status 1
#   ok 2 - finds no leftovers
test::teardown() {
  if (($#)); then __std_test__teardown=("$@"); else __std_test__teardown=(); fi
}

## test::done
# Prints the TAP plan. Fails if a case failed, or if none ran.
#
# Example:
#   test::case 'the root exists' test -d /
#   test::done
# Output:
#   ok 1 - the root exists
#   1..1
test::done() {
  printf '1..%d\n' "$__std_test__count"
  ((__std_test__count > 0 && __std_test__failures == 0))
}

## test::all [PREFIX]
# Runs each function whose name starts with PREFIX (`test_`) as a case, in the order of their names,
# then `test::done`.
#
# Example:
#   test_changes_stay_inside() { cd / && colour=red; }
#   test_starts_clean() { test::equal '' "${colour-}"; }
#   test::all
# Output:
#   ok 1 - changes stay inside
#   ok 2 - starts clean
#   1..2
test::all() {
  (($# <= 1)) || __std_usage '[PREFIX]' || return
  local __std_cases __std_case __std_title
  __std_fields __std_cases $'\n' "$(compgen -A function -- "${1-test_}" || :)"
  if ((${#__std_cases[@]})); then
    for __std_case in "${__std_cases[@]}"; do
      __std_title=${__std_case#"${1-test_}"}
      test::case "${__std_title//_/ }" "$__std_case"
    done
  fi
  test::done
}

## test::fail MESSAGE [DETAIL...]
# Ends the case as failed, naming the file and line of the call. Outside a case it ends the script.
#
# Example:
#   has_config() { [[ -f app.ini ]] || test::fail 'app.ini is missing'; }
#   test::case 'configured' has_config
# Output:
#   not ok 1 - configured
#   # assertion failed: main.sh:4: app.ini is missing
test::fail() {
  local __std_frame=0 __std_file __std_mark=${__std_test__mark-}
  while [[ ${FUNCNAME[__std_frame + 1]-} == test::* || ${FUNCNAME[__std_frame + 1]-} == __std_* ]]; do
    __std_frame=$((__std_frame + 1))
  done
  __std_file=${BASH_SOURCE[__std_frame + 1]-$0}
  printf '%sassertion failed: %s:%s: %s\n' "$__std_mark" "${__std_file##*/}" "${BASH_LINENO[__std_frame]}" "${1-}" >&2
  (($# < 2)) || { shift && printf '  %s\n' "$@" >&2; }
  exit 1
}

## test::skip REASON
# Ends the case as skipped.
#
# Example:
#   uploads() { [[ ${API_TOKEN-} ]] || test::skip 'no API_TOKEN'; }
#   test::case 'uploads' uploads
# Output:
#   ok 1 - uploads # SKIP no API_TOKEN
test::skip() {
  local __std_reason=${1-}
  printf '%sskip: %s\n' "${__std_test__mark-}" "${__std_reason//$'\n'/ }" >&2
  exit 0
}
