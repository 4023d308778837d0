source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import plugin

test_one_bad_plugin_does_not_stop_the_rest() {
  local names shared=mine
  mkdir 'my plugins' more
  echo 'on_run() { if' >'my plugins/a-syntax.sh'
  echo 'exit 0' >'my plugins/b-exits.sh'
  echo 'on_run() { shared=theirs; false; echo "not reached"; }' >'my plugins/c-fails.sh'
  echo 'on_run() { echo "$shared: $1"; }' >'my plugins/d-good.sh'
  echo 'on_run() { echo hidden; }' >more/d-good.sh
  : >more/e-lacks.sh
  on_run() { echo "the caller's own"; }
  plugin::kind check 'my plugins:missing:more' run
  test::status 1 plugin::enable check 2>errors
  test::match "*'a-syntax' does not load*'b-exits' does not load*'e-lacks' has no function on_run" "$(<errors)"
  plugin::enabled -v names check
  test::array names c-fails d-good

  cd more || exit
  test::status 1 plugin::call check run '$(>pwned) *' >output 2>errors
  test::equal 'mine: $(>pwned) *' "$(<output)"
  test::match "*'c-fails' failed in on_run, with status 1" "$(<errors)"
  test::output 'mine: x' plugin::call --only d-good check run x
  assert_nothing_ran
}

test_only_what_is_in_the_folders_is_a_plugin() {
  mkdir plugins
  echo '>pwned' >outside.sh
  plugin::kind check plugins
  refuses 1 '*no check plugin*' plugin::enable check ../outside
  refuses 1 '*not enabled' plugin::call --only outside check run
  refuses 2 '*no kind of plugin*' plugin::list other
  refuses_bad_names 'plugin::kind "$1" plugins' 'plugin::call check "$1"'
}

run_tests
