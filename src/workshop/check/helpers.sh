# shellcheck shell=bash
# What a workshop's check.sh may call. docs/workshops.md is the reference. Runs on bash 3.2 and later.
# shellcheck disable=SC2154  # __check_temp comes from runner.sh.

check() {
  __check_record check "$*"
}

run() {
  __check_record command "$@"
  __check_capture "$@"
}

run_code() {
  __check_record code "$1"
  __check_capture bash -c "$1" bash "${@:2}"
}

expect_output() {
  __check_lines 'the output' "$output" "$@"
}

expect_errors() {
  __check_lines 'standard error' "$errors" "$@"
}

expect_in_output() {
  __check_contains 'the output' "$output" "$1"
}

expect_in_errors() {
  __check_contains 'standard error' "$errors" "$1"
}

expect_status() {
  expect_equal 'the exit status' "$1" "$status"
}

expect_failure() {
  if ((status != 0)); then __check_record pass; else __check_record differs 'the exit status' 'not 0' 0; fi
}

expect_file() {
  local __check_content
  if [[ ! -f $1 || ! -r $1 ]]; then
    fail "There is no readable file $1."
  elif (($# == 1)); then
    __check_record pass
  else
    __check_read __check_content "$1"
    __check_lines "the file $1" "$__check_content" "${@:2}"
  fi
}

expect_equal() {
  if [[ $2 == "$3" ]]; then __check_record pass; else __check_record differs "$1" "$2" "$3"; fi
}

expect() {
  if "${@:2}" 97>&-; then __check_record pass; else fail "Expected $1."; fi
}

fail() {
  __check_record fail "$*"
}

# Runs a command out of reach of the report, and sets $output, $errors and $status.
__check_capture() {
  status=0
  (
    # Ends a runaway loop that prints, before it fills the guest's memory. In kB.
    ulimit -f 8192
    trap - ERR
    "$@"
  ) >"$__check_temp-output" 2>"$__check_temp-errors" 97>&- || status=$?
  __check_read output "$__check_temp-output"
  __check_read errors "$__check_temp-errors"
  __check_record result "$status" "$errors"
}

# A variable cannot hold a NUL byte, and a cut text must never compare equal to a whole one.
__check_read() {
  # shellcheck disable=SC2229  # $1 is the variable's name.
  if IFS= read -r -d '' -n 65536 "$1" <"$2"; then
    printf -v "$1" '%s%s' "${!1}" '[cut here, at a NUL byte or 64 kB]'
  fi
}

# WHAT ACTUAL LINE...: only a missing last newline is forgiven.
__check_lines() {
  local __check_expected='' __check_actual=$2
  (($# == 2)) || printf -v __check_expected '%s\n' "${@:3}"
  [[ -z $__check_actual || $__check_actual == *$'\n' ]] || __check_actual+=$'\n'
  expect_equal "$1" "$__check_expected" "$__check_actual"
}

__check_contains() {
  if [[ $2 == *"$3"* ]]; then __check_record pass; else __check_record lacks "$1" "$3" "$2"; fi
}
