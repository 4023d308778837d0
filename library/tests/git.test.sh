source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import git

export GIT_AUTHOR_NAME=Test GIT_AUTHOR_EMAIL=test@example.org GIT_COMMITTER_NAME=Test GIT_COMMITTER_EMAIL=test@example.org

commit() {
  echo "$2" >|"$1/file"
  git -C "$1" add file
  git -C "$1" commit -qm "$2"
}

test_a_clone_follows_its_origin_and_loses_no_work() {
  git init -q origin
  commit origin one
  git::sync origin '-a copy'
  commit origin two
  git::sync origin '-a copy'
  test::output two cat './-a copy/file'
  git::is_clean './-a copy'

  echo mine >|'./-a copy/file'
  test::status 1 git::is_clean './-a copy'
  refuses 1 '*not committed' git::sync origin '-a copy'
  refuses 1 '*is a clone of*' git::sync . '-a copy'
  test::output mine cat './-a copy/file'
}

test_a_failed_clone_leaves_nothing() {
  local GIT_CEILING_DIRECTORIES=${PWD%/*}
  export GIT_CEILING_DIRECTORIES
  mkdir plain
  test::error 1 '*' git::sync plain copy
  test::output plain ls -A
  refuses 1 '*not in a git repository' git::root plain
  refuses 2 '*not in a git repository' git::is_clean plain
}

run_tests
