source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import util

test_uuids_are_of_version_4_and_differ() {
  local one two
  RANDOM=1 && util::uuid -v one
  RANDOM=1 && util::uuid -v two
  test::match '????????-????-4???-[89ab]???-????????????' "$one"
  test::equal ---- "${one//[0123456789abcdef]/}"
  [ "$one" != "$two" ] || test::fail "twice $one"
}

test_random_text_uses_all_of_its_alphabet_and_no_more() {
  local text
  util::random_text -v text 80 '* '
  test::equal '80 ' "${#text} ${text//[* ]/}"
  [[ $text == *' '* && $text == *'*'* ]] || test::fail "$text"
  util::random_text -v text 0
  test::equal '' "$text"
  test::error 2 '*alphabet is empty' util::random_text 3 ''
}

test_random_integers_stay_in_bounds() {
  local n
  util::random_integer -v n -3 -3
  test::equal -3 "$n"
  util::random_integer -v n 10 4294967305
  test::status 0 test "$n" -ge 10 -a "$n" -le 4294967305
  test::error 2 '*MAX must be*' util::random_integer 2 1
  test::error 2 '*MAX must be*' util::random_integer 0 4294967296
}

test_ranges_expand_and_collapse() {
  local list text
  util::expand_ranges -v list '08-10, 3,5-4,0-9/4'
  test::array list 8 9 10 3 5 4 0 4 8
  util::collapse_ranges -v text "${list[@]}"
  test::equal 0,3-5,8-10 "$text"
  util::expand_ranges -v list ''
  test::array list
  util::collapse_ranges -v text
  test::equal '' "$text"
  for text in ',' 1,,2 -1 1- 1-2-3 1--2 5/2 1-5/0 a 0-100000 'x[$(>pwned)]'; do
    test::status 2 util::expand_ranges "$text" 2>/dev/null
  done
  test::status 2 util::collapse_ranges 'x[$(>pwned)]' 2>/dev/null
  assert_nothing_ran
}

test_require_names_all_that_is_missing() {
  util::require sed cd test::equal
  test::error 1 '*not installed: -no, no such' util::require -no sed 'no such'
}

test_add_path() {
  local list
  util::add_path list '/a *'
  util::add_path list /a
  util::add_path list /A
  util::add_path list '/a *'
  test::equal '/A:/a:/a *' "$list"
  test::error 2 '*cannot be in*' util::add_path list a:b
}

run_tests
