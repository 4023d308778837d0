source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
require_guest
import system string

test_a_function_runs_as_another_user() {
  shout() { string::upper "$(id -un): $1"; }
  relay() { shout "$1" && return 3; }
  cd / || exit
  test::equal $'NOBODY: $(ID) \'*\n3' "$(system::as_user nobody relay "\$(id) '*" || echo "$?")"
}

test_a_killed_chroot_leaves_no_mount() {
  mkdir jail
  ln -s usr/bin usr/lib jail/
  test::error 137 '*' system::chroot --bind /usr jail sh -c 'test -c /dev/null && test -d /proc/1 && : >/mounted && kill -KILL "$$"'
  test::output '' find jail/usr jail/proc jail/dev -mindepth 1
  test::status 0 test -e jail/mounted
}

test_a_rule_is_checked_before_it_is_installed() {
  system::sudo_rule --no-password who nogroup '/usr/bin/id -un'
  test::output root sudo -u nobody sudo -n /usr/bin/id -un
  test::error 2 '*plain arguments' system::sudo_rule who nogroup $'/bin/true\nALL ALL=(ALL) ALL'
  refuses 2 '*plain arguments' system::sudo_rule who nogroup '/bin/cat *'
  refuses 2 '*name for a rule' system::sudo_rule ../sudoers nogroup /bin/true
  sudo mv /usr/sbin/visudo /usr/sbin/visudo.away
  test::error 1 '*not installed*' system::sudo_rule who nogroup /bin/true
  sudo mv /usr/sbin/visudo.away /usr/sbin/visudo
  test::match '*id -un' "$(sudo cat /etc/sudoers.d/who)"
  test::output $'README\nwho' ls /etc/sudoers.d
  sudo rm /etc/sudoers.d/who
}

test_xdg_ignores_a_relative_folder() {
  HOME=/h XDG_DATA_HOME=relative gives /h/.local/share/app system::xdg data app
  XDG_RUNTIME_DIR='' refuses 1 '*not set' system::xdg runtime
  gives debian system::os
}

run_tests
