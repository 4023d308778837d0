source "${BASH_SOURCE[0]%/*}/harness.sh"

# Runs SCRIPT as a fresh suite, and leaves its report and status in `report`.
suite() {
  report=$(
    __std_test__count=0 __std_test__failures=0
    eval "$1"
    test::done || echo "status $?"
  )
}

test_each_assertion_can_fail() {
  local report call list=(a 'b c')
  for call in 'test::equal a A' 'test::match "a*" Ab' 'test::status 1 true' 'test::output a printf "a\n\n"' \
    'test::output "" false' 'test::error 1 "*" true' 'test::error 1 x false' 'test::array list a b c' \
    'test::array missing ""' 'test::equal a'; do
    suite "test::case it $call"
    [[ $report == $'not ok 1 - it\n# assertion failed: '*$'1..1\nstatus 1' ]] || test::fail "$call" "$report"
  done
}

test_each_assertion_can_pass() {
  local list=([3]=a [9]='')
  test::equal -n -n
  test::match 'a*' ab
  test::status 1 false
  test::output $'a\n' printf 'a\n\n'
  test::error 3 'no*' eval 'echo nope >&2; exit 3'
  test::array list a ''
  test::array missing
}

test_a_failure_in_a_pipeline_counts() {
  local report
  piped() { { test::equal 1 2 | :; } || :; }
  suite 'test::case piped piped'
  test::match $'not ok 1 - piped\n# assertion failed: test.test.sh:[0-9]*: values differ\n*' "$report"
}

test_errexit_holds_inside_a_case() {
  local report
  stops() { echo before; false; echo after; }
  suite 'set -e; test::case stops stops'
  test::equal $'not ok 1 - stops\n# before\n# ended with status 1\n1..1\nstatus 1' "$report"
}

test_cases_are_isolated_and_quiet() {
  local report
  check_a() { leaked=1; echo 'not ok'; exit 0; }
  check_b() { test::equal '' "${leaked-}"; }
  check_c() { test::skip 'not today'; }
  report=$(__std_test__count=0 __std_test__failures=0 && test::all check_)
  test::equal $'ok 1 - a\nok 2 - b\nok 3 - c # SKIP not today\n1..3' "$report"
}

test_a_description_cannot_forge_tap() {
  local report
  suite "test::case $'a # SKIP\\nok' true"
  test::equal $'ok 1 - a \\# SKIP ok\n1..1' "$report"
}

test_an_empty_suite_fails() {
  local report
  suite :
  test::equal $'1..0\nstatus 1' "$report"
}

test_the_harness_sees_leaks() {
  local leak
  for leak in 'stray=1' '__std_stray=1' 'shopt -s dotglob' 'trap : USR1' 'IFS=z'; do
    eval "leaky() { $leak; }"
    mkdir -p "inner/$__std_test__count"
    harness_root=$PWD/inner test::error 1 '*left behind*' run_in_mode plain leaky
  done
}

test_the_harness_sees_forks() {
  # shellcheck source=hostile.sh
  source "$LIBRARY/tests/hostile.sh"
  allow_leak HOSTILE_VALUES TEMPTING_NAMES CONTROL_BYTES random_state
  assert_no_fork true
  test::error 1 '*forks in*' assert_no_fork eval ': "$(:)"'
  test::error 1 '*forks in*' assert_no_fork eval '(:)'
  test::error 1 '*forks in*' assert_no_fork eval ': | :'
}

test_a_mistyped_assertion_fails() {
  local report
  mistyped() { set +e; test::equals 1 2; test::equal 1 1; }
  expects_it() { test::status 127 no-such-command; }
  suite 'test::case typo mistyped; test::case fine expects_it'
  test::match $'not ok 1 - typo\n*test::equals: command not found*\nok 2 - fine\n*' "$report"
}

test_tear_down_runs_however_a_case_ends() {
  local report
  prepare() { made=yes; }
  tidy() { echo "$made" >>tidied; }
  replaces_the_trap() { trap : EXIT && exit 3; }
  suite 'test::setup prepare; test::teardown tidy; test::case a test::equal 1 2; test::case b replaces_the_trap; test::case c true'
  test::match 'not ok 1*not ok 2*ended with status 3*ok 3*' "$report"
  test::equal $'yes\nyes\nyes' "$(<tidied)"
  suite 'test::teardown false; test::case a true; test::teardown; test::setup false; test::case b true'
  test::match 'not ok 1*not ok 2*' "$report"
}

test_a_mock_reaches_child_processes() {
  local report
  mocks() {
    local calls
    test::mock deploy 3 $'two\n$(lines)'
    test::equal $'two\n$(lines)\n3' "$(sh -c 'deploy "a b" ""; echo "$?"')"
    test::calls -v calls deploy
    test::array calls "a\\ b ''"
    test::called deploy 'a b' ''
    test::called deploy a b
  }
  suite 'test::case it mocks'
  test::match $'*deploy was not called in that way\n#   expected: a b\n*' "$report"
}

test_lines_that_differ_are_shown() {
  local report
  differs() { test::equal $'a\nb\nc\nd' $'a\nB \nc\nd\ne'; }
  suite 'test::case it differs'
  test::match $'*at line 2:\n#     a\n#   - b\n#   + B\\\\ \n#   at line 5:\n#     d\n#   + e\n1..1*' "$report"
}

run_tests
