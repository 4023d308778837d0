# What a case can assert.

import ../internal/text

# __std_test_differ MESSAGE EXPECTED ACTUAL
__std_test_differ() {
  local __std_expected __std_actual __std_diff=()
  if [[ $2 == *$'\n'?* || $3 == *$'\n'?* ]]; then
    __std_bytewise __std_test_diff "$2" "$3"
    test::fail "$1 (- expected, + actual)" "${__std_diff[@]}"
  fi
  printf -v __std_expected 'expected: %q' "$2"
  printf -v __std_actual 'actual:   %q' "$3"
  test::fail "$1" "$__std_expected" "$__std_actual"
}

# __std_test_diff EXPECTED ACTUAL: sets __std_diff to the lines that differ, each after the line before it.
__std_test_diff() {
  local __std_parts __std_old __std_new __std_a=0 __std_b=0 __std_gone __std_added
  __std_text_split $'\n' "$1"
  __std_old=("${__std_parts[@]}")
  __std_text_split $'\n' "$2"
  __std_new=("${__std_parts[@]}")
  while ((__std_a < ${#__std_old[@]} || __std_b < ${#__std_new[@]})); do
    __std_test_next_match
    if ((__std_gone + __std_added)); then
      __std_diff+=("at line $((__std_a + 1)):")
      ((__std_a == 0)) || __std_test_diff_line ' ' "${__std_old[__std_a - 1]}"
    fi
    while ((__std_gone-- > 0)); do __std_test_diff_line - "${__std_old[__std_a++]}"; done
    while ((__std_added-- > 0)); do __std_test_diff_line + "${__std_new[__std_b++]}"; done
    __std_a=$((__std_a + 1)) __std_b=$((__std_b + 1))
  done
}

# Sets __std_gone and __std_added to the fewest lines that each side must skip to agree again. It looks 30 ahead.
__std_test_next_match() {
  local __std_both
  for ((__std_both = 0; __std_both <= 30; __std_both++)); do
    for ((__std_gone = 0, __std_added = __std_both; __std_added >= 0; __std_gone++, __std_added--)); do
      ((__std_a + __std_gone < ${#__std_old[@]} && __std_b + __std_added < ${#__std_new[@]})) || continue
      if [ "${__std_old[__std_a + __std_gone]}" = "${__std_new[__std_b + __std_added]}" ]; then return 0; fi
    done
  done
  __std_gone=$((${#__std_old[@]} - __std_a)) __std_added=$((${#__std_new[@]} - __std_b))
}

# A line whose difference could not be seen is quoted.
__std_test_diff_line() {
  local __std_line=$2
  [[ $2 && $2 != *[[:cntrl:]]* && $2 != *' ' ]] || printf -v __std_line %q "$2"
  __std_diff+=("$1 $__std_line")
}

## test::equal EXPECTED ACTUAL [MESSAGE]
# Asserts that two strings are the same, byte for byte. Texts of several lines are shown as a diff.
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
  [ "$__std_expected$__std_actual" != 127127 ] || printf '%sexpected: not found\n' "${__std_test__mark-}" >&2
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
