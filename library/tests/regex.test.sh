source "${BASH_SOURCE[0]%/*}/harness.sh"
source "$LIBRARY/tests/hostile.sh"
import regex string

test_matching() {
  local got=(kept)
  test::status 1 regex::test a A
  regex::test -i a A
  regex::test -i x-i
  test::status 1 regex::match -v got a b
  test::array got kept
  regex::match -v got '(a)(x)?( .)' 'ba *' && test::array got 'a *' a '' ' *'
  regex::find_all -v got -i 'a.' 'ab Ac a' && test::array got ab Ac
  regex::find_all -v got x abc && test::array got
  regex::split -v got ' *' ' a  b ' && test::array got '' a b ''
  regex::split -v got , '' && test::array got
  regex::split -v got , a && test::array got a
  refuses 2 "regex::test: '(' is not a valid regular expression" regex::test '(' a
  refuses 2 'regex::replace_all: *not a valid*' regex::replace_all 'a[' b c
  refuses 2 '*is empty' regex::find_all '' a
  refuses 2 'regex::match: expected *' regex::match -x a b
  refuses_bad_names 'regex::match -v "$1" a a'
}

test_replacing() {
  gives 'Xa' regex::replace a X aa
  gives 'aX' regex::replace 'a$' X aa
  gives 'Xa' regex::replace_all '^a' X aa
  gives $'X\na\nX' regex::replace_all '^a|a$' X $'a\na\na'
  gives '-a-b-' regex::replace_all 'x*' - ab
  gives '-b-c-' regex::replace_all 'a*' - baac
  gives 'X' regex::replace_all '^$' X ''
  gives '&[a]\1\n'\\ regex::replace '(a)' '&[\0]\\1\n'\\ a
  gives 'aXXb' regex::replace_all '[]^$)[:digit:]]' X 'a^1b'
  gives 'X^' regex::replace_all '[^^]\$' X 'a$^'
  gives $'\377X\377X' regex::replace_all a X $'\377a\377a'
  if in_utf8; then gives '<é><日>' regex::replace_all . '<\0>' é日; fi
  refuses 2 'regex::replace: the expression has no group \\2' regex::replace '(a)' '\2' a
  assert_no_fork gives b regex::replace_all a b a
}

test_extensions_of_the_system() {
  regex::test '\bb' 'a b' 2>/dev/null || test::skip 'no \b here'
  gives 'concat X cats X' regex::replace_all '\bcat\b' X 'concat cat cats cat'
  gives 'Xa X' regex::replace_all '\<a' X 'aa a'
  gives 'abc' regex::replace_all '(.)\1' '\1' aabcc
}

passes_through() {
  local pattern got
  fits_a_regex "$1" || return 0
  string::escape_regex -v pattern "$1"
  regex::find_all -v got "Y${pattern}Z" "$2Y$1Z$2Y$1Z" && test::array got "Y$1Z" "Y$1Z"
  gives "$2<$1>$2" regex::replace_all 'Y(.*)Z' '<\1>' "$2Y$1Z$2"
}

test_property_values_pass_through() {
  for_values passes_through
}

test_property_agrees_with_sed() {
  local atoms=(a b . 'a*' 'b+' '[^a]' '(a|ab)' 'c?') starts=('' '' '^') ends=('' '' '$' '|c' '|^b' '|a$') letters=abc
  local round size pick pattern text got expected=''
  for ((round = 1; round <= 5 * STD_TEST_ROUNDS; round++)); do
    random_below pick "${#starts[@]}"
    pattern=${starts[pick]} text=''
    for size in 1 2; do random_below pick "${#atoms[@]}" && pattern+=${atoms[pick]}; done
    random_below pick "${#ends[@]}"
    pattern+=${ends[pick]}
    random_below size 7
    while ((${#text} < size)); do random_below pick 3 && text+=${letters:pick:1}; done
    regex::replace_all -v got "$pattern" '<\0>' "$text"
    expected+="$pattern $got"$'\n'
    printf '%s\n' "$text" >>input
    printf '%ds/%s/<&>/g\n%ds/^/%s /\n' "$round" "$pattern" "$round" "$pattern" >>script
  done
  test::output "${expected%$'\n'}" sed -E -f script input
}

run_tests
