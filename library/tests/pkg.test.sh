source "${BASH_SOURCE[0]%/*}/harness.sh"
import pkg

STD_PKG_HOME='the store'
export STD_PATH=''

# make_package FOLDER COMMAND VERSION
make_package() {
  mkdir -p "$1/bin" "$1/lib"
  printf '#!/bin/sh\necho %s\n' "$3" >|"$1/bin/$2"
  echo "module_version=$3" >|"$1/lib/main.sh"
  echo "$3" >|"$1/VERSION"
}

test_a_folder_from_install_to_removal() {
  local PATH=$PATH STD_PATH='' module_version names
  make_package tool-1.0 first 1.0
  test::output 'installed tool 1.0' pkg::install tool-1.0/
  pkg::activate
  import tool/main
  test::equal '1.0 1.0' "$(first) $module_version"
  test::error 1 '*already installed*' pkg::install tool-1.0
  test::error 1 "*has the command 'first'" pkg::install --name rival tool-1.0

  mv tool-1.0/bin/first tool-1.0/bin/second
  test::output 'upgraded tool 1.0' pkg::upgrade
  test::output second ls "$STD_PKG_HOME/bin"
  echo tampered >>"$STD_PKG_HOME/modules/tool/main.sh"
  test::error 1 '*tool has changed: lib/main.sh' pkg::verify
  pkg::list -v names
  test::array names tool
  test::output 'removed tool' pkg::remove tool
  test::output '' find "$STD_PKG_HOME" -mindepth 2 -o -name work -o -name lock
}

test_removing_a_link_spares_its_folder() {
  make_package tool run 1
  test::output 'linked tool 1' pkg::link tool
  test::error 2 '*not a name*' pkg::remove ../packages/tool
  pkg::remove tool
  [[ -f tool/bin/run ]] || test::fail 'the folder is gone'
}

test_a_download_is_checked_and_cached() {
  local sum wrong url='https://packages.invalid/tool-v2.tar.gz?raw=1'
  curl() {
    while [ "$1" != --output ]; do shift; done
    cp served.tar.gz "$2"
  }
  make_package tool-2 run 2
  tar -czf served.tar.gz tool-2
  fs::checksum -v sum served.tar.gz
  printf -v wrong %064d 0
  test::error 1 "*is $sum, not $wrong" pkg::install --sha256 "$wrong" "$url"
  test::output 'installed tool 2' pkg::install "$url"
  pkg::remove tool
  rm served.tar.gz
  test::output 'installed tool 2' pkg::install --sha256 "$sum" "$url"
  test::output 'tool is pinned by its checksum' pkg::upgrade tool
  test::error 1 '*cannot download*' pkg::upgrade --sha256 "$wrong" tool
  test::output 2 "$STD_PKG_HOME/bin/run"
}

test_a_single_script_is_a_package() {
  mkdir 'a b'
  printf '#!/bin/sh\necho hello\n' >'a b/greet.sh'
  pkg::install "file://$PWD/a%20b/greet.sh"
  test::output hello "$STD_PKG_HOME/bin/greet"
  [[ -f $STD_PKG_HOME/modules/greet/greet.sh ]] || test::fail 'no module'
}

test_bad_archives_install_nothing() {
  mkdir inner
  : >outside
  (cd inner && tar -cPf ../climbs.tar ../outside)
  echo 'not an archive' >damaged.tar.gz
  test::error 1 '*leads out of its folder' pkg::install climbs.tar
  test::error 1 '*is damaged' pkg::install damaged.tar.gz
  test::error 2 '*not a protocol*' pkg::install ftp://packages.invalid/a.tar
  test::output '' pkg::list
}

test_git_follows_a_ref() {
  type git >/dev/null 2>&1 || test::skip 'needs git'
  in_repository() { git -C tool -c user.name=Test -c user.email=test@example.invalid "$@"; }
  make_package tool run 1
  in_repository init -q && in_repository add . && in_repository commit -qm one
  test::output 'installed tool 1' pkg::install git+tool
  echo 2 >|tool/VERSION
  in_repository commit -qam two
  test::output 'upgraded tool 2' pkg::upgrade
  test::output 'upgraded tool 1' pkg::upgrade --ref 'HEAD~1' tool
}

test_a_record_of_format_1_is_read() {
  mkdir -p "$STD_PKG_HOME"/packages/{old,newer}
  printf '%s\n' format=1 'source=https://packages.invalid/old.tgz?a=$(>pwned)' kind=url ref= version=1.4 sum=abc pin= \
    >"$STD_PKG_HOME/packages/old/record"
  echo format=2 >"$STD_PKG_HOME/packages/newer/record"
  test::output 'https://packages.invalid/old.tgz?a=$(>pwned)' pkg::info old source
  test::output 1.4 pkg::info old version
  test::error 1 '*from a newer library' pkg::info newer version
  test::error 1 '*not installed' pkg::info other version
}

test_a_hook_outlasts_an_upgrade_and_a_failing_one_changes_nothing() {
  make_package tool run 1
  echo 'echo patched >>VERSION.txt' >hook.sh
  pkg::hook tool hook.sh
  pkg::install tool
  make_package tool run 2
  test::output 'upgraded tool 2' pkg::upgrade
  test::output patched cat "$STD_PKG_HOME/packages/tool/files/VERSION.txt"
  pkg::verify
  echo 'false; true' >|hook.sh
  pkg::hook tool hook.sh
  make_package tool run 3
  test::error 1 '*hook of tool ended with status 1' pkg::upgrade
  test::output 2 pkg::info tool version
}

test_a_list_goes_on_after_a_failure() {
  make_package 'lists/my tool' run 1
  printf '# Tools\r\nmissing\r\n\r\nmy tool  name=tool\r\n' >lists/packages.txt
  test::error 1 "*'missing' does not exist" pkg::install_list lists/packages.txt
  test::output tool pkg::list
}

run_tests
