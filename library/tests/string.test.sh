source "${BASH_SOURCE[0]%/*}/harness.sh"
source "$LIBRARY/tests/hostile.sh"
import string array

test_trimming_and_case() {
  gives 'a  b' string::trim $' \t\na  b\r\n'
  gives 'a ' string::trim_start ' a '
  gives ' a' string::trim_end ' a '
  gives '' string::trim $' \n '
  gives '' string::trim_end ' '
  gives à string::trim ' à '
  gives 'AZ-9 B' string::upper 'az-9 B'
  gives 'az-9 b' string::lower 'AZ-9 b'
  gives 'AbC' string::capitalize abC
  gives '' string::capitalize ''
  if in_utf8 && ((__std_bash >= 403)); then gives ÉTÉ string::upper été; fi
  test::output -v string::trim -v
  test::output -n string::trim -- -n
}

test_splitting_and_replacing() {
  local got
  string::split -v got , ',a,,b c,' && test::array got '' a '' 'b c' ''
  string::split -v got aa aaAAaaa && test::array got '' AA a
  string::split -v got , '' && test::array got
  string::split -v got '' 'a *' && test::array got a ' ' '*'
  if in_utf8; then string::split -v got '' 日本 && test::array got 日 本; fi
  string::lines -v got $'a\n\n' && test::array got a ''
  string::lines -v got $'\n' && test::array got ''
  string::lines -v got '' && test::array got
  gives '&\&A' string::replace a '&' 'a\aA'
  gives aaaa string::replace a aa aa
  gives ab string::replace '*' '' 'a*b'
  refuses 2 'string::replace: FROM cannot be empty' string::replace '' a b
  string::contains '' ''
  test::status 1 string::contains a A
  test::status 1 string::starts_with '?' a
  test::status 1 string::ends_with ab b
  string::ends_with '' a
}

test_a_separator_across_a_window() {
  local long got size
  for size in 2045 2047 2048; do
    string::repeat -v long "$size" x
    string::split -v got '<=>' "$long<=>$long<=$long" && test::array got "$long" "$long<=$long"
  done
}

test_layout() {
  gives '' string::repeat 0 a
  gives '%s%s%s%s%s%s%s%s' string::repeat 08 %s
  gives '  a' string::pad_left 3 a
  gives 'a&&' string::pad_right 3 '&' a
  gives '*a**' string::center 4 '*' a
  gives long string::pad_left 2 long
  gives 'a...' string::truncate 4 abcde
  gives .. string::truncate 2 abcde
  gives ab string::truncate 2 '' abcde
  gives abc string::truncate 3 abc
  if in_utf8; then gives ··é string::pad_left 3 · é && gives é… string::truncate 2 … été; fi
  refuses 2 "string::repeat: '-1' is negative" string::repeat -1 a
  refuses 2 '*not an integer' string::center 'x[$(>pwned)]' a
  refuses 2 '*one character*' string::pad_left 5 ab c
  refuses_bad_names 'string::trim -v "$1" a' 'string::split -v "$1" , a'
}

test_quotes_are_the_same_on_every_bash() {
  gives "''" string::quote ''
  gives --size=1 string::quote --size=1
  gives "'~'" string::quote '~'
  gives "'é'" string::quote é
  gives "\$'\\001\\177\\e\\'\\\\é'" string::quote "$CONTROL_BYTES"$'\033'"'\\é"
}

passes_through() {
  local got parts
  gives "<$1>" string::trim " <$1> "
  gives "$1$1$1" string::repeat 3 "$1"
  gives "$1" string::pad_left 0 "$1"
  gives "Z$2Z$2" string::replace "Y$1" "$2" "ZY$1ZY$1"
  string::split -v parts "Y$1" "$2Y$1$2" && test::array parts "$2" "$2"
  string::split -v parts "$2" "$1$2$1"
  gives "$1$2$1" array::join parts "$2"
  test::status 0 string::contains "$1" "$2$1$2"
  test::status 0 string::starts_with "$1" "$1$2"
  test::status 0 string::ends_with "$1" "$2$1"
  string::quote -v got "$1"
  eval "got=$got"
  test::equal "$1" "$got" 'quoted and read back'
  string::escape_glob -v got "$1"
  test::match "<$got>" "<$1>"
  [ "$1" = "$2" ] || test::status 1 __std_match_case __std_test_matches "$got" "$2"
  fits_a_regex "$1" || return 0
  string::escape_regex -v got "$1"
  got="^<$got>\$"
  [[ "<$1>" =~ $got ]] || test::fail 'the escaped expression does not match' "$got"
}

test_property_values_pass_through() {
  for_values passes_through
}

test_property_sed_takes_escaped_text() {
  local text='' from to
  gather() { text+=$1$2; }
  for_values gather
  string::escape_sed -v from "$text"
  string::escape_sed_replacement -v to "$text."
  printf 'H;$!d;x;s/^\\n<%s>$/[%s]/\n' "$from" "$to" >script
  printf '<%s>\n' "$text" >input
  test::output "[$text.]" sed -f script input
}

works_under_name() {
  string::trim -v "$1" ' a,b '
  string::upper -v "$1" "${!1}"
  string::replace -v "$1" , ' ' "${!1}"
  string::center -v "$1" 5 . "${!1}"
  string::quote -v "$1" "${!1}"
  string::split -v "$1" . "${!1}"
  test::array "$1" "'" 'A B' "'"
}

test_property_any_name_works() {
  for_names works_under_name
}

test_nothing_forks() {
  local word=()
  assert_no_fork passes_through $'a\n' b
  assert_no_fork works_under_name word
}

run_tests
