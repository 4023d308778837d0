source "${BASH_SOURCE[0]%/*}/harness.sh"
source "$LIBRARY/tests/hostile.sh"
import version

test_order() {
  local rising=(0.9 1-2 1-10 1-RC 1-dev 1-dev.3 1-dev.x 1-rc-1 v1 1.0.0.1 1.08 1.10 99999999999999999999) at shuffled
  for ((at = 1; at < ${#rising[@]}; at++)); do
    gives -1 version::compare "${rising[at - 1]}" "${rising[at]}"
    gives 1 version::compare "${rising[at]}" "${rising[at - 1]}"
  done
  gives 0 version::compare 1.02+a V1.2.0+b-c
  shuffled=(1.10 1-dev 1.08 v1)
  version::sort -v shuffled shuffled && test::array shuffled 1-dev v1 1.08 1.10
}

test_ranges() {
  local row
  for row in '0 1.2 =1.2.0' '0 1.2 1.2' '1 1.2.1 1.2' '0 1.5 >= 1.2, <2' '1 2 >=1.2 <2' '0 3 <2||>2' '1 2 !=2.0' \
    '0 1.9 ^1.2' '1 1.1 ^1.2' '1 2-rc ^1.2' '0 0.2.9 ^0.2.3' '1 0.3 ^0.2.3' '1 0.0.4 ^0.0.3' '0 0.0.4 ^0.0' \
    '0 1.2.9 ~1.2.3' '1 1.3 ~1.2' '0 1.3 ~1' '0 1.2.7 1.2.*' '0 1 1.0.*' '1 1.20 1.2.*' '0 1.9 1.x' '1 1.0-b 1-a.x' '0 7 *' '0 2 <=2'; do
    set -- "${row%% *}" "${row#* }"
    test::status "$1" version::satisfies "${2#* }" "${2%% *}"
  done
  for row in '' '>=' '1 ||' '=>1' '1 || x' '>1.*'; do refuses 2 'version::satisfies: *' version::satisfies "$row" 1; done
}

test_parse_bump_and_find() {
  local got
  version::parse -v got 01.08+x-y && test::array got 1 8 0 '' x-y
  gives 2.0.0 version::bump major 1.9.9
  gives v1.0.1 version::bump patch v1+build
  gives 1.2.3 version::bump patch 1.2.3-rc
  gives 1.3.0 version::bump minor 1.2.3-rc
  gives 12.39.5 version::find 'x86 tool 2 v12.39.5.windows.1'
  test::status 1 version::find 'version 7.'
  refuses 2 '*not major, minor or patch' version::bump next 1
}

test_other_text_is_refused() {
  local text list
  for text in '' v 1. .1 1..2 1- 1+ 1-+a 1-a..b 1.x '1 ' 1-é 1+a+b -1 'x[$(>pwned)]' '1-$(>pwned)'; do
    refuses 2 'version::compare: * is not a version' version::compare 1 "$text"
  done
  list=(latest)
  refuses 2 "version::sort: 'latest' is not a version" version::sort list
  assert_nothing_ran
}

run_tests
