source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
require_guest
import daemon

STD_DAEMON_HOME='run here'

wait_for() {
  local tries
  for ((tries = 0; tries < 200; tries++)); do
    if "$@"; then return 0; fi
    sleep 0.1
  done
  test::fail "never came true: $*"
}

is_down() {
  ! daemon::status "$1"
}

test_signals_are_taken_between_turns() {
  local pid
  turn() {
    : >|began
    wait_for test -e go
    echo 'turn ended'
  }
  reload() { : >|reloaded; }
  daemon::start job daemon::loop --every 1h --reload reload turn
  daemon::pid -v pid job
  daemon::start job false
  gives "$pid" daemon::pid job
  wait_for test -e began
  kill -HUP "$pid"
  test::status 1 test -e reloaded
  : >go
  wait_for test -e reloaded
  daemon::stop job
  test::match 'turn ended*' "$(<'run here/job.log')"
  test::equal stopped "$(daemon::status job || :)"
}

test_a_crash_blocks_no_start_and_no_stranger_is_killed() {
  local pid birth
  daemon::start job sleep 100
  IFS=' ' read -r pid birth <'run here/job.pid'
  kill -KILL "$pid"
  wait_for is_down job
  test::equal dead "$(daemon::status job || :)"
  # The number now belongs to another process: this one.
  echo "$$ $birth" >|'run here/job.pid'
  daemon::restart job sleep 100
  gives running daemon::status job
  daemon::stop job
}

test_one_that_ignores_term_is_killed_with_its_children() {
  stubborn() {
    trap '' TERM
    sleep 987 &
    echo "$!" >child
    wait
  }
  daemon::start job stubborn
  wait_for test -s child
  daemon::stop --timeout 0.2 job
  wait_for eval '! pgrep -fx "sleep 987"'
  refuses 1 '*no command*' daemon::start job no-such-command
  refuses 2 '*not a name*' daemon::start ../job true
}

run_tests
