source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import error

# Runs a script in a shell of its own, and prints all its output and its status.
script() {
  printf 'source %q; import error\n%s\n' "$LIBRARY/std.sh" "$1" >|it.sh
  "$BASH" it.sh 2>&1 || echo "status $?"
}

test_strict_reports_the_failure_once_and_only_when_it_is_fatal() {
  ((__std_bash != 400)) || test::skip 'bash 4.0 does not tell a trap the line'
  test::output $'it.sh: \'test a = b\' failed with status 1\n  at inner (it.sh:4)\n  at main (it.sh:5)\nstatus 1' script \
    'error::strict; false || :; set +e; false; set -e
    : "$(false)"
    inner() { test a = b; echo no; }
    inner'
}

test_die_panic_and_assert_exit() {
  test::error 1 '*: -s' error::die -s
  test::error 9 '*: 100%s \\n' error::die -s 9 '100%s \n'
  test::error 2 '*from 0 to 255*' error::die -s 256 no
  test::error 70 $'*: panic: broken\n  at test::error (assertions.sh:*' error::panic broken
  test::error 70 "*assertion failed: test 'a b' = ''"$'\n*' error::assert test 'a b' = ''
  test::error 70 $'*assertion failed: too small\n*' error::assert -m 'too small' false
  error::assert true
}

test_trace_names_each_caller() {
  local result
  inner() { error::trace -v result; }
  inner
  test::match "at inner (error.test.sh:$((LINENO - 2)))"$'\n'"at test_trace_*:$((LINENO - 1)))*" "$result"
}

test_try_stops_at_a_failure_in_any_context() {
  local text
  work() {
    sh -c 'exit 3'
    : >reached
  }
  if error::try work; then test::fail 'succeeded'; fi
  if ((__std_bash < 503)) && eval 'error::try work'; then test::fail 'succeeded in eval'; fi
  [[ ! -e reached ]] || test::fail 'carried on'
  error::caught -v text message
  test::equal "'sh -c 'exit 3'' failed with status 3" "$text"
  test::status 3 error::catch 'net*'
  test::status 0 error::catch failure
}

test_try_passes_output_and_forgets_the_last_error() {
  handled() { false || echo handled; }
  test::status 4 error::try exit 4
  test::output 4 error::caught status
  error::try handled >out
  test::equal handled "$(<out)"
  test::status 1 error::caught type
  test::status 1 error::catch '*'
  test::error 2 '*no error was caught' error::rethrow
}

test_a_throw_keeps_any_message_and_leaves_no_file() {
  local TMPDIR=$PWD/tmp message='' value result
  mkdir tmp
  for value in "${HOSTILE_VALUES[@]}"; do message+=$value; done
  test::status 7 error::try error::throw -s 7 Net.timeout "$message"
  error::caught -v result message
  test::equal "$message" "$result"
  test::status 7 error::catch 'net.*'
  handler() { result=$1:$2:$3; }
  error::catch 'Net.*' handler first
  test::equal "first:Net.timeout:$message" "$result"
  rmdir tmp
  assert_nothing_ran
}

test_a_throw_is_not_lost_in_a_subshell() {
  hidden() { : "$(error::throw deep 'from below')"; }
  test::status 1 error::try hidden
  test::output deep error::caught type
}

test_tries_nest() {
  swallow() { error::try error::throw inner one || error::catch inner; }
  pass_on() { error::try error::throw -s 5 inner two || error::catch other || error::rethrow; }
  error::try swallow
  test::status 5 error::try pass_on
  test::output two error::caught message
}

test_an_uncaught_throw_is_reported() {
  test::error 6 $'*: uncaught db: locked\n  at test::error*' error::throw -s 6 db locked
  test::error 2 '*cannot have status 0' error::throw -s 0 db locked
}

test_exit_handlers_all_run_newest_first() {
  test::output $'exits\nadded late\nsaw 9\nown trap\nstatus 9' script '
    set -e; trap "echo own trap" EXIT
    show() { echo "saw $?"; }; leave() { echo exits; (exit 1); exit 9; }
    error::on_exit show; error::on_exit error::on_exit echo added late
    error::on_exit false; error::on_exit leave; exit 3'
}

test_exit_handlers_run_after_a_signal() {
  test::match $'cleaned\n*status 143' "$(script 'error::on_exit echo cleaned; kill "$$"; sleep 5' 2>&1)"
}

test_a_subshell_has_its_own_handlers() {
  local actual
  actual=$(
    trap 'echo own trap' EXIT
    error::on_exit echo outer
    (error::on_exit printf '<%s>' '' 'a b' '$(>pwned)' $'\001\177' && echo inner)
    (:)
    echo end
  )
  test::equal $'inner\n<><a b><$(>pwned)><\001\177>end\nouter\nown trap' "$actual"
}

test_cancelling_the_last_handler_restores_the_trap() {
  local id other
  error::on_exit -v id echo one
  error::on_exit -v other echo two
  error::cancel "$id"
  error::cancel "$other"
  test::error 1 '*no handler*' error::cancel "$id"
  test::error 2 '*not an integer' error::cancel 'x[$(>pwned)]'
}

test_a_trap_set_meanwhile_survives_a_cancel() {
  local actual id
  actual=$(
    error::on_exit -v id echo cancelled
    trap 'echo mine' EXIT
    error::cancel "$id"
  )
  test::equal mine "$actual"
}

test_an_error_that_no_catch_takes_goes_on() {
  pass_on() { error::try error::throw -s 5 inner two || error::catch other; }
  outer() {
    pass_on
    : >reached
  }
  test::status 5 error::try outer
  test::output inner error::caught type
  test::output $'it.sh: uncaught db: locked\n  at main (it.sh:2)\nstatus 1' script \
    'error::strict; error::try error::throw db locked || error::catch net; echo no'
}

test_signal_handlers_stack() {
  test::output $'two\none\nown\none\nown\nown' script '
    trap "echo own" USR1
    error::on_signal -v one SIGUSR1 echo one; error::on_signal -v two "$(kill -l USR1)" echo two
    kill -USR1 $$; error::cancel "$two"; kill -USR1 $$; error::cancel "$one"; kill -USR1 $$'
  local signal
  for signal in KILL 0 NOPE; do test::error 2 '*not a signal*' error::on_signal "$signal" :; done
}

test_strict_names_a_function_of_the_library_that_failed_within() {
  printf '%s\n' 'source "$1/std.sh"; import error string' error::strict 'string::starts_with a b' >tool.sh
  test::error 1 $'tool.sh: string::starts_with failed with status 1\n*' "$BASH" tool.sh "$LIBRARY"
}

test_strict_quotes_the_line_of_a_call_that_failed() {
  ((__std_bash >= 404)) || test::skip 'older bash does not give the line'
  printf '%s\n' 'source "$1/std.sh"; import error map' error::strict 'look() {' '  map::get ages Bob' '}' look >tool.sh
  test::error 1 $'tool.sh: a call in \'map::get ages Bob\' failed with status 1\n  at look (tool.sh:4)*' "$BASH" tool.sh "$LIBRARY"
}

test_strict_can_stop_at_an_arithmetic_error() {
  ((__std_bash >= 404)) || test::skip 'needs bash 4.4'
  printf '%s\n' 'source "$1/std.sh"; import error' 'error::strict --arithmetic' 'mean() { [ "$((6 / $1))" = 0 ]; }' \
    'mean 2 || : last' '[ "$_" = last ]' 'mean 0' >tool.sh
  test::error 1 $'*division by 0*arithmetic error in *\n  at mean (tool.sh:3)\n  at main (tool.sh:6)' "$BASH" tool.sh "$LIBRARY"
  echo ': >went-on' >>tool.sh
  test::error 1 '*arithmetic error*' "$BASH" tool.sh "$LIBRARY"
  test::status 1 test -e went-on
}

run_tests
