source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import time

test_now_agrees_with_date() {
  local before seconds milliseconds
  before=$(date +%s)
  time::now -v seconds
  time::now -v milliseconds --ms
  test::status 0 test "$before" -le "$seconds" -a "$seconds" -le "$((milliseconds / 1000))"
  test::status 0 test "$((milliseconds / 1000))" -le "$(date +%s)"
}

test_format() {
  local text TZ=XXX-2
  export TZ
  time::format -v text '%H:%M %z' 0
  test::equal '02:00 +0200' "$text"
  time::format -v text --utc '%H:%M' 0
  test::equal '00:00' "$text"
  time::format -v text '%H' 0
  test::equal 02 "$text"
  time::format -v text --utc $'(%Y) 100%%\n' 0
  test::equal $'(1970) 100%\n' "$text"
  time::iso -v text -1
  test::equal 1969-12-31T23:59:59Z "$text"
  test::error 2 '*not an integer' time::iso 'x[$(>pwned)]'
}

test_parse_undoes_iso() {
  local round seconds days text back
  for ((round = 0; round < STD_TEST_ROUNDS * 2; round++)); do
    random_below days 24000
    random_below seconds 28800
    seconds=$((days * 86400 + seconds * 3))
    time::iso -v text "$seconds"
    time::parse -v back "$text"
    test::equal "$seconds" "$back" "$text"
  done
}

test_parse_zones_and_mistakes() {
  local text seconds
  for text in 2000-02-29 '2000-02-29 00:00' 2000-02-29T00:00:00.999Z 2000-02-29T05:30+0530 2000-02-28T16:00:00-08; do
    time::parse -v seconds "$text"
    test::equal 951782400 "$seconds" "$text"
  done
  for text in '' 1900-02-29 2000-00-01 2000-13-01 2000-01-01T24:00 2000-01-01T 2000-01-01T10:00+1 2000-01-01x '$(>pwned)'; do
    test::status 1 time::parse "$text" 2>/dev/null
  done
}

test_durations() {
  local pair text
  for pair in 0=0s 090=1m\ 30s .5=500ms 1.5h=1h\ 30m '1d 1ms=1d 1ms' 36h=1d\ 12h; do
    time::duration -v text "${pair%=*}"
    test::equal "${pair#*=}" "$text"
  done
  time::seconds -v text '1m 40s'
  test::equal 100 "$text"
  time::seconds -v text 10050ms
  test::equal 10.05 "$text"
  for text in '' -1 1M 1h30 h 1..2 99999999999999d 'x[$(>pwned)]'; do test::status 2 time::seconds "$text" 2>/dev/null; done
}

test_measure() {
  local i
  test::status 1 time::measure i eval 'sleep 0.05; false'
  test::status 0 test "$i" -ge 50
}

test_timeout_passes_on_input_output_and_status() {
  echoes() { read -r line && echo "got $line" >&2 && return 7; }
  test::error 7 'got it' time::timeout 1m echoes <<<it
}

test_timeout_ends_everything_even_if_term_is_ignored() {
  stubborn() {
    trap '' TERM
    sleep 100 &
    sleep 100
  }
  # The capture ends only once no process holds the pipe.
  SECONDS=0
  test::error 124 '' time::timeout --kill-after 0.1 0.3 stubborn
  test::status 0 test "$SECONDS" -lt 90
}

test_retry_backs_off() {
  local tries=0 waits=()
  command() { waits+=("$2"); }
  flaky() {
    tries=$((tries + 1))
    return "$((tries == $1 ? 0 : 5))"
  }
  time::retry --times 9 --delay 0.5 --backoff 3 --max-delay 4 flaky 5
  test::array waits 0.5 1.5 4 4
  tries=0
  test::status 5 time::retry flaky 4
  test::equal 3 "$tries"
  test::status 2 time::retry --times 0 true 2>/dev/null
  test::status 2 time::retry --tries 2 true 2>/dev/null
}

run_tests
