source "${BASH_SOURCE[0]%/*}/harness.sh"
source "$LIBRARY/tests/hostile.sh"
import var map

test_kinds_and_attributes() {
  local text='' none=() sparse=([3]='') table=() got
  local -irx number=1
  map::set table a 1
  var::is_set text
  var::is_set sparse
  test::status 1 var::is_set none
  test::status 1 var::is_set missing
  gives string var::kind text
  gives integer var::kind number
  gives array var::kind none
  gives array var::kind sparse
  gives map var::kind table
  gives unset var::kind missing
  var::attributes -v got number && test::array got integer readonly export
  var::attributes -v got text && test::array got
  refuses_bad_names 'var::is_set "$1"' 'var::kind "$1"' 'var::attributes "$1"' 'var::print "$1"'
}

test_what_newer_bash_adds() {
  ((__std_bash >= 400)) || test::skip 'no associative arrays'
  # bashlab: guarded 4.0
  local -A table=()
  local got
  map::set table 'a b' 1
  gives associative var::kind table
  var::attributes -v got table && test::array got associative
  test::output $'table=(\n  [\'a b\']=1\n)' var::print table
  ((__std_bash >= 403)) || return 0
  # bashlab: guarded 4.3
  local -n alias=table
  gives associative var::kind alias
  var::attributes -v got alias && test::array got associative nameref
}

test_printing() {
  local text=$'declare -n x="$(>pwned)"\n' none=() list=([2]='' [4]='*') table=()
  map::set table '' 1 b 'c d'
  test::output "text=\$'declare -n x=\"\$(>pwned)\"\\n'
none=()
list=(
  [2]=''
  [4]='*'
)
table=(
  ['']=1
  [b]='c d'
)
# missing is unset" var::print text none list table missing
  assert_nothing_ran
}

works_under_name() {
  eval "$1=(a)"
  var::kind -v "$1" "$1"
  test::array "$1" array
}

test_property_any_name_works() {
  for_names works_under_name
}

run_tests
