source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
unset STD_LOG_LEVEL STD_LOG_FORMAT STD_DRY_RUN NO_COLOR FORCE_COLOR
import log

collect() { lines+=("$1"); }

# Sends the console's messages to the caller's array `lines`.
capture() { log::add_sink console --command collect; }

test_levels() {
  local lines=() level
  capture
  for level in trace debug info notice warn error critical; do "log::$level" at; done
  test::array lines 'info: at' 'notice: at' 'warn: at' 'error: at' 'critical: at'
  test::status 1 log::enabled debug
  log::enabled info
  log::configure --level off
  test::status 1 log::enabled critical
}

test_the_default_is_stderr_and_colour_can_be_forced() {
  test::error 0 'warn: 3 left' log::warn '%d left' 3
  FORCE_COLOR=1 log::error red 2>err
  FORCE_COLOR=1 NO_COLOR=1 log::error plain 2>>err
  test::equal $'\e[31merror\e[0m: red\nerror: plain' "$(<err)"
  log::info 'stderr is closed' 2>&-
}

test_a_lone_argument_is_text() {
  local lines=() value all=''
  capture
  for value in "${HOSTILE_VALUES[@]}"; do all+=$value; done
  log::info "$all"
  log::info '-%s' "$all"
  log::info -n
  log::info ''
  test::array lines "info: $all" "info: -$all" 'info: -n' 'info: '
  assert_nothing_ran
}

test_a_disabled_call_does_not_fork() {
  log::configure --level warn,db=trace --format json
  assert_no_fork log::debug 'not %s' shown
}

test_the_first_configuration_wins() {
  local lines=()
  capture
  test::error 2 "*'loud' is not a level*" log::configure --level info,db=loud
  test::error 2 "*'xml' is not a format*" log::configure --format xml
  test::error 2 '*expected*' log::configure --level
  log::configure --level error
  log::configure --level trace
  log::warn one
  log::configure --force --level warn
  log::warn two
  test::array lines 'warn: two'
}

test_the_environment_wins() {
  test::error 0 '*"level":"debug"*would run: false*' env STD_LOG_LEVEL=debug STD_LOG_FORMAT=json STD_DRY_RUN=1 "$BASH" -c \
    'source "$0"; import log; log::configure --level off --format long --no-dry-run; log::debug x; log::run false' "$LIBRARY/std.sh"
}

test_namespaces_take_the_longest_prefix() {
  local lines=() name
  capture
  log::configure --level db.pool=off,warn,db=debug
  for name in db db.query db.pool db.pool.idle dbx DB; do log::debug -n "$name" x; done
  echo 'log::namespace db; from_module() { log::debug y; log::run :; }' >module.sh
  import "$PWD/module"
  from_module
  log::debug z
  test::array lines 'debug: db: x' 'debug: db.query: x' 'debug: db: y' 'info: db: running: :'
}

test_formats() {
  local lines=() stamp='[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]T[0-9][0-9]:[0-9][0-9]:[0-9][0-9]Z'
  mine() { printf '%s|%s|%s|%s\n' "$@"; }
  log::add_sink console --format long --command collect
  log::add_sink json --format json --command collect
  log::add_sink mine --format mine --command collect
  log::warn -n db $'"é" \\ &\n\t\001\033'
  test::match "$stamp warn     log.test.sh\[$$\] db: *" "${lines[0]}"
  test::equal '","level":"warn","namespace":"db","message":"\"é\" \\ &\n\t\u0001\u001b"}' "${lines[1]:29}"
  test::match "warn|db|*|$stamp" "${lines[2]}"
}

test_each_sink_has_its_level_and_filter() {
  local lines=()
  not_noise() { [ "$3" != noise ]; }
  only_db() { [ "$2" = db ]; }
  log::configure --filter not_noise
  log::remove_sink console
  log::add_sink file --level trace --file 'a log'
  log::add_sink db --filter only_db --command collect
  cd ..
  log::trace deep
  log::error noise
  log::info -n db up
  test::equal $'trace: deep\ninfo: db: up' "$(<"$OLDPWD/a log")"
  test::array lines 'info: db: up'
  test::error 1 '*cannot write*' log::add_sink bad --file no/such/file
  test::error 1 '*not open' log::add_sink bad --fd 77
  test::error 1 '*no sink*' log::remove_sink console
}

test_a_sink_that_logs_does_not_recurse() {
  noisy() { log::warn 'sink is down'; }
  log::add_sink console --command noisy
  test::error 0 'warn: sink is down' log::info hello
}

test_buffering_waits_for_the_configuration() {
  local lines=()
  capture
  log::buffer
  log::trace dropped
  log::debug 'kept hunter2'
  test::array lines
  log::mask hunter2
  log::configure --level debug
  test::array lines 'debug: kept ***'
}

test_a_buffer_is_written_at_exit_and_once() {
  local actual
  actual=$(
    exec 2>&1
    log::buffer
    log::info held
    (log::info subshell)
    exit 3
  ) || actual+=" $?"
  test::equal $'info: subshell\ninfo: held 3' "$actual"
}

test_secrets_are_masked() {
  local lines=()
  capture
  log::mask '' pass 'pass*word&' "it's"
  log::info 'pass*word& pass PASS'
  log::run : "--token=it's"
  test::array lines 'info: *** *** PASS' "info: running: : '--token=***'"
}

test_run_and_dry_run() {
  local lines=()
  capture
  test::status 1 log::run false
  log::configure --dry-run
  log::run touch 'a b'
  [[ ! -e 'a b' ]] || test::fail 'it ran'
  test::array lines 'info: running: false' "info: would run: touch 'a b'"
}

run_tests
