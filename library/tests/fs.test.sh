source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import fs

ODD=$'-a [b]* \'é\001\177\n'

assert_no_drafts() { test::equal '' "$(find . -name '.std.*')"; }

test_text_only_paths() {
  local row from to expected path
  fs::absolute -v path "/a//./b/../$ODD/"
  test::equal "/a/$ODD" "$path"
  fs::absolute -v path /../..
  test::equal / "$path"
  for row in '/a/b /a/b .' '/a/b /a/bc ../bc' '/ /a a' '/a/b / ../..' '/a /A ../A' 'x x/y/* y/*'; do
    IFS=' ' read -r from to expected <<<"$row"
    fs::relative -v path "$from" "$to"
    test::equal "$expected" "$path" "$row"
  done
  test::status 2 fs::absolute '' 2>/dev/null
}

test_links_are_followed() {
  local path here
  cd -P . && here=$PWD
  mkdir -p "./$ODD/deep"
  ln -s "./$ODD" first
  ln -s first/deep second
  ln -s loop loop
  fs::real_path -v path second/../new
  test::equal "$here/$ODD/new" "$path"
  test::error 1 '*loop of symbolic links' fs::real_path loop

  echo 'where() { fs::script_dir -v path; }' >"./$ODD/tool.sh"
  ln -s first/tool.sh tool.sh
  import "$here/tool.sh"
  where
  test::equal "$here/$ODD" "$path"
  fs::find_up -v path tool.sh "./$ODD/deep"
  test::equal "$here/$ODD/tool.sh" "$path"
  test::status 1 fs::find_up no-such-file-anywhere
}

test_temporary_things_go_when_the_shell_fails() {
  local TMPDIR=tmp
  mkdir tmp
  (
    fs::temp_file name
    fs::temp_dir result
    [[ -f $name ]] && mkdir -m 500 "$result/locked" && cd / && exit 3
  ) || test::equal 3 "$?"
  rmdir tmp
  test::error 1 "*cannot write in 'tmp'" fs::temp_file name
}

test_write_and_read_keep_every_byte() {
  local all='' value text
  for value in "${HOSTILE_VALUES[@]}" $'\n\n'; do all+=$value; done
  fs::write "$ODD" "$all"
  fs::read -v text "$ODD"
  test::equal "$all" "$text"
  printf 'a\0b' >binary
  test::error 1 '*NUL byte' fs::read binary
  test::error 1 '*cannot read*' fs::read .
  assert_nothing_ran
}

test_write_keeps_permissions_and_links() {
  local mask
  mask=$(umask)
  umask 027
  fs::write new <<<one
  umask "$mask"
  ln -s new link
  fs::write link two
  test::equal two "$(<new)"
  test::output new find new -perm 640
  test::error 1 '*cannot write*' fs::write no/folder x
  test::error 1 '*cannot write*' fs::write . x
}

test_a_failed_command_writes_nothing() {
  half() { echo half && "$1" 4; }
  echo whole >file
  test::status 4 fs::write_output file half return
  (fs::write_output file half exit) || :
  test::equal whole "$(<file)"
  assert_no_drafts
}

test_copy_and_move_never_lose_a_file() {
  mkdir -p "./$ODD/sub" old
  echo data >"./$ODD/sub/file"
  ln -s nowhere "./$ODD/link"
  : >old/stale
  fs::copy "$ODD/" new/place
  [[ -L new/place/link && $(<new/place/sub/file) == data ]] || test::fail 'not copied'
  test::error 1 '*exists: add --force*' fs::move new/place old
  test::error 1 '*holds the other' fs::move --force new/place new
  test::error 1 '*holds the other' fs::copy old old/inner
  test::error 1 '*same file' fs::move --force old ./old/
  test::error 1 '*does not replace*' fs::copy --force old/stale new
  test::error 1 '*does not exist' fs::move missing there
  fs::move --force new/place old
  [[ -f old/sub/file && ! -e old/stale && ! -e new/place ]] || test::fail 'not replaced'
  assert_no_drafts
}

test_a_read_only_folder_is_copied() {
  mkdir -m 555 sealed
  fs::copy sealed copy
  test::output copy find copy -perm 555
}

test_a_bad_copy_is_noticed_before_the_source_goes() {
  local PATH=$PWD/bin:$PATH
  mkdir bin
  printf '#!/bin/sh\necho damaged >"$3"\n' >bin/cp
  printf '#!/bin/sh\nprintf "heading\\na /one\\nb /two\\n"\n' >bin/df
  chmod +x bin/cp bin/df
  hash -r
  echo data >source
  test::error 1 '*differs*' fs::move source target
  [[ -f source && ! -e target ]] || test::fail 'the move went on'
  rm bin/cp
  fs::move source target
  [[ ! -e source && $(<target) == data ]] || test::fail 'not moved'
  assert_no_drafts
}

test_a_lock_has_one_holder() {
  fs::lock it
  test::error 1 '' fs::lock --wait 0.1 it
  test::error 1 '*does not have*' fs::unlock it
  test::status 2 fs::lock it 2>/dev/null
  fs::unlock ./it
  (fs::lock it)
  test::status 1 fs::with_lock it test ! -e it
  [[ ! -e it ]] || test::fail 'still locked'
}

test_only_a_dead_lock_is_taken_over() {
  echo "1 $HOSTNAME" >alive
  echo "4194999 elsewhere" >remote
  test::status 1 fs::lock alive
  test::status 1 fs::lock remote
  echo "4194999 $HOSTNAME" >dead
  echo "4194999 $HOSTNAME" >dead.takeover
  fs::with_lock dead test ! -e dead.takeover
}

test_locked_updates_are_not_lost() {
  local job
  add() {
    read -r job <count
    sleep 0.02
    echo "x$job" >|count
  }
  echo >count
  echo "4194999 $HOSTNAME" >lock
  for job in 1 2 3; do fs::with_lock lock add & done
  wait
  test::equal xxx "$(<count)"
}

run_tests
