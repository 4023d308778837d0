source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
require_guest
import ensure

declare_all() {
  ensure::folder --mode 750 '-a folder'
  ensure::file --mode 400 '-a folder/key' $'$(>pwned)\n\n'
  ensure::link current '-a folder'
  ensure::line --instead-of 'port ' app.conf 'port *'
  ensure::ini app.ini db host ' x '
  ensure::absent old
}

test_check_then_change_then_nothing() {
  printf 'port 1\r\nkeep\r\nport 2' >app.conf
  : >old
  ensure::check_only
  declare_all
  test::status 1 ensure::summary
  test::output $'app.conf\nold' ls
  ensure::check_only off
  declare_all
  declare_all
  test::equal '6 ok, 6 changed, 6 differ, 0 failed' "$(ensure::summary || :)"
  test::equal $'port *\r\nkeep\r' "$(<app.conf)"
  test::output $'750\n400' stat -c %a -- '-a folder' current/key
  assert_nothing_ran
}

test_a_thing_of_another_kind_is_left_alone() {
  mkdir folder
  : >folder/work
  test::error 1 '*is not a file' ensure::file folder text
  test::error 1 '*is not a link' ensure::link folder elsewhere
  test::error 1 '*' ensure::absent folder
  test::output work ls folder
  never::check() { return 1; }
  never::apply() { :; }
  test::equal 'FAILED   never' "$(ensure::state never || :)"
}

test_a_kill_in_mid_work_leaves_the_old_file_and_the_next_run_mends_it() {
  mkdir bin
  # It is killed at the last moment, when the new text is written and not yet in place.
  printf '#!/bin/sh\nkill -KILL "$PPID"\n' >bin/mv
  chmod +x bin/mv
  printf old >app.conf
  test::error 137 '*' env PATH="$PWD/bin:$PATH" "$BASH" -c 'source "$1"; import ensure; ensure::file app.conf new' - "$LIBRARY/std.sh"
  test::equal old "$(<app.conf)"
  test::output 'changed  file app.conf' ensure::file app.conf new
}

run_tests
