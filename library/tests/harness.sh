# Sourced by every test file. `run_tests` runs each function named test_* once in each mode, in an empty
# folder, and fails it if it leaves a variable, option, trap or locale behind.

# shellcheck source=../std.sh
source "${BASH_SOURCE[0]%/*}/../std.sh"
import test

LIBRARY=$__std_home
ACCENT=é
: "${STD_TEST_MODES:=plain hostile}" "${STD_TEST_ROUNDS:=3}" "${STD_TEST_SEED:=1}" "${STD_TEST_ONLY:=}"

enter_mode() {
  case $1 in
    plain) ;;
    hostile)
      set -euo pipefail
      shopt -s nullglob nocasematch extglob
      IFS=$'ae01_-/:=\n'
      ;;
    bare)
      set -u -o noclobber
      shopt -s failglob
      IFS=''
      ;;
    unset)
      set -ef
      unset IFS
      ;;
    symbols) IFS='!^@$<>~.,+#|&' ;;
    *) test::fail "no mode called $1" ;;
  esac
}

# Files and builtins only: in the guest a fork costs as much as a small test.
write_shell_state() {
  {
    compgen -v -X '__std_?*__?*'
    set +o
    shopt -p
    trap -p
    printf 'IFS %q\n' "${IFS-unset}"
    umask
    echo "length of é: ${#ACCENT}"
  } >|"$1"
}

# A case that means to leave something behind names it: `allow_leak 'trap *EXIT' MY_VARIABLE`.
allow_leak() {
  harness_allowed+=("$@")
}

# For a file whose cases change the system. It refuses to run anywhere but in Bashlab's own Linux.
require_guest() {
  [[ $HOSTNAME == bashlab && -d /usr/local/lib/std ]] && return
  echo 'These cases run only in the guest: npm run test:library' >&2
  exit 1
}

report_new_lines() {
  local lines line pattern
  __std_fields lines $'\n' "$2"
  for line in "${lines[@]}"; do
    [[ $'\n'$1 != *$'\n'"$line"$'\n'* ]] || continue
    for pattern in "${harness_allowed[@]}"; do
      # shellcheck disable=SC2053
      [[ $line != $pattern ]] || continue 2
    done
    test::fail "$3: $line"
  done
}

run_in_mode() {
  local harness_before='' harness_after='' harness_folder=$harness_root/$__std_test__count
  local harness_allowed=(BASH_REMATCH PIPESTATUS _ OLDPWD COLUMNS LINES)
  cd "$harness_folder" || exit
  MODE=$1
  enter_mode "$1"
  write_shell_state "$harness_folder.before"
  "$2"
  test::equal 0 "$?" "status of $2"
  write_shell_state "$harness_folder.after"
  IFS='' read -r -d '' harness_before <"$harness_folder.before" || :
  IFS='' read -r -d '' harness_after <"$harness_folder.after" || :
  if [ "$harness_before" != "$harness_after" ]; then
    report_new_lines "$harness_before" "$harness_after" 'left behind'
    report_new_lines "$harness_after" "$harness_before" 'removed'
  fi
}

run_tests() {
  local harness_root harness_cases harness_case harness_mode harness_folders=() harness_status=0
  harness_root=$(mktemp -d) || exit
  harness_cases=$(compgen -A function "test_$STD_TEST_ONLY")
  for harness_mode in $STD_TEST_MODES; do
    for harness_case in $harness_cases; do harness_folders+=("$harness_root/${#harness_folders[@]}"); done
  done
  mkdir -p "$harness_root" "${harness_folders[@]}"
  for harness_mode in $STD_TEST_MODES; do
    for harness_case in $harness_cases; do
      test::case "${harness_case#test_} ($harness_mode)" run_in_mode "$harness_mode" "$harness_case"
    done
  done
  test::done || harness_status=$?
  rm -rf "$harness_root"
  return "$harness_status"
}
