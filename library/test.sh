## test
# Tests that report in TAP. Each case runs in a subshell of its own, and ends at its first failed
# assertion. What a case prints is shown only when it fails.

__std_test__count=0
__std_test__failures=0

## test::case DESCRIPTION COMMAND [ARGUMENT...]
# Runs COMMAND as one case, with an empty stdin, and prints its TAP line. The case passes when COMMAND
# succeeds and no assertion failed, not even one in a pipeline. `test::done` gives the overall status.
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
  __std_log=$(set "$__std_errexit" && exec 2>&1 </dev/null; "$@")
  __std_status=$?
  set "$__std_errexit"

  __std_test__count=$((__std_test__count + 1))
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

# Inside a case, assertions mark their reports with the byte 0x1f, which tells them from what a case prints.
__std_test_explain() {
  local __std_lines __std_line
  __std_fields __std_lines $'\n' "$1"
  [[ $1 == *$'\037assertion failed: '* ]] || __std_lines+=("ended with status $2")
  for __std_line in "${__std_lines[@]}"; do printf '# %s\n' "${__std_line//$'\037'/}"; done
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

# __std_test_differ MESSAGE EXPECTED ACTUAL
__std_test_differ() {
  local __std_expected __std_actual
  printf -v __std_expected 'expected: %q' "$2"
  printf -v __std_actual 'actual:   %q' "$3"
  test::fail "$1" "$__std_expected" "$__std_actual"
}

## test::equal EXPECTED ACTUAL [MESSAGE]
# Asserts that two strings are the same, byte for byte.
#
# Example:
#   base_name() { local path=/etc/hosts; test::equal hosts "${path##*/}"; }
#   test::case 'base name' base_name
# Output:
#   ok 1 - base name
test::equal() {
  (($# == 2 || $# == 3)) || test::fail 'test::equal expected EXPECTED ACTUAL [MESSAGE]'
  [ "$1" = "$2" ] || __std_test_differ "${3-values differ}" "$1" "$2"
}

## test::match GLOB ACTUAL [MESSAGE]
# Asserts that a string matches a glob. Case counts.
#
# Example:
#   test::case 'a version number' test::match '[0-9].[0-9]*' "$BASH_VERSION"
# Output:
#   ok 1 - a version number
test::match() {
  (($# == 2 || $# == 3)) || test::fail 'test::match expected GLOB ACTUAL [MESSAGE]'
  __std_match_case __std_test_matches "$1" "$2" || test::fail "${3-no match}" "pattern: $1" "actual:  $2"
}

__std_test_matches() {
  # shellcheck disable=SC2053
  [[ $2 == $1 ]]
}

## test::status STATUS COMMAND [ARGUMENT...]
# Asserts COMMAND's status. It runs in the case's own shell, so what it assigns can be checked next.
#
# Example:
#   test::case 'grep finds nothing' test::status 1 grep -q needle /dev/null
# Output:
#   ok 1 - grep finds nothing
test::status() {
  (($# >= 2)) || test::fail 'test::status expected STATUS COMMAND [ARGUMENT...]'
  local __std_expected=$1 __std_actual=0
  shift
  "$@" || __std_actual=$?
  test::equal "$__std_expected" "$__std_actual" "status of $1"
}

## test::output EXPECTED COMMAND [ARGUMENT...]
# Asserts that COMMAND, run in a subshell, succeeds and prints EXPECTED. One final newline is ignored.
#
# Example:
#   test::case 'counts' test::output $'1\n2' printf '%s\n' 1 2
# Output:
#   ok 1 - counts
test::output() {
  (($# >= 2)) || test::fail 'test::output expected EXPECTED COMMAND [ARGUMENT...]'
  local __std_expected=$1 __std_actual
  shift
  # The mark keeps trailing newlines from being dropped.
  __std_actual=$("$@" && printf '\037') || test::fail "$1 ended with status $?" "output: $__std_actual"
  __std_actual=${__std_actual%$'\037'}
  test::equal "$__std_expected" "${__std_actual%$'\n'}" "output of $1"
}

## test::error STATUS GLOB COMMAND [ARGUMENT...]
# Asserts that COMMAND, run in a subshell, ends with STATUS and that its stderr matches GLOB.
# COMMAND may call `exit`.
#
# Example:
#   deploy() { echo "deploy: unknown stage '$1'" >&2; exit 2; }
#   test::case 'refuses a typo' test::error 2 '*unknown stage*' deploy prodd
# Output:
#   ok 1 - refuses a typo
test::error() {
  (($# >= 3)) || test::fail 'test::error expected STATUS GLOB COMMAND [ARGUMENT...]'
  local __std_expected=$1 __std_glob=$2 __std_actual=0 __std_stderr
  shift 2
  __std_stderr=$("$@" 2>&1 >/dev/null) || __std_actual=$?
  [ "$__std_expected" = "$__std_actual" ] ||
    test::fail "status of $1" "expected: $__std_expected" "actual:   $__std_actual" "stderr:   $__std_stderr"
  test::match "$__std_glob" "$__std_stderr" "stderr of $1"
}

## test::array ARRAY [VALUE...]
# Asserts that ARRAY holds just these values, in this order. Indices are not compared.
#
# Example:
#   splits() { local words; read -ra words <<< 'a b'; test::array words a b; }
#   test::case 'splits' splits
# Output:
#   ok 1 - splits
test::array() {
  __std_check_name "${1-}" || test::fail 'test::array expected ARRAY [VALUE...]'
  local __std_array=$1 __std_words __std_actual
  shift
  __std_spread "$__std_array" __std_test_quote
  __std_actual=$__std_words
  if (($#)); then __std_test_quote "$@"; else __std_words=''; fi
  [ "$__std_actual" = "$__std_words" ] ||
    test::fail "array $__std_array differs" "expected: (${__std_words% })" "actual:   (${__std_actual% })"
}

__std_test_quote() {
  __std_words=''
  (($# == 0)) || printf -v __std_words '%q ' "$@"
}
