source "${BASH_SOURCE[0]%/*}/harness.sh"
source "$LIBRARY/tests/hostile.sh"
import array map

indices_are() {
  local IFS=' '
  eval "test::equal \"\$2\" \"\${!$1[*]}\" 'indices'"
}

test_adding_and_removing() {
  local list=([7]=a) empty=() got word=word
  array::append list 'b c' ''
  array::append list
  indices_are list '7 8 9'
  gives 3 array::length list
  gives 8 array::index list 'b c'
  gives '' array::pop list
  array::prepend list -v --
  test::array list -v -- a 'b c'
  gives -v array::shift list
  indices_are list '0 1 2'
  array::append list A a
  array::remove list a
  test::array list -- 'b c' A
  gives A array::pop list
  test::array list -- 'b c'
  array::set list
  test::array list
  array::append list ''
  gives '' array::pop list
  test::status 1 array::pop -v got list
  test::status 1 array::shift -v got empty
  gives 0 array::length missing
  array::append word more
  test::array word word more
}

test_searching_and_joining() {
  local list=(a '*' '' a) blanks=('' '') none=()
  array::contains list ''
  test::status 1 array::contains list A
  test::status 1 array::contains list '?'
  test::status 1 array::contains missing ''
  test::status 1 array::index none a
  gives 0 array::index list a
  gives 'a&\*&\&\a' array::join list "&\\"
  gives 'a*a' array::join list ''
  gives , array::join blanks ,
  gives 2 array::length blanks
  gives '' array::join none ,
}

test_slices_concat_and_zip() {
  local list=([2]=a [4]='b b' [6]=c [8]='') other=(1 2) none=() got
  array::slice -v got list 1 2 && test::array got 'b b' c
  array::slice -v got list -2 && test::array got c ''
  array::slice -v got list -9 01 && test::array got a
  array::slice -v got list 1 -2 && test::array got 'b b'
  array::slice -v got list 3 99 && test::array got ''
  array::slice -v got list 4 && test::array got
  array::slice -v got none 0 && test::array got
  refuses 2 '*not an integer' array::slice list 'x[$(>pwned)]'
  array::concat -v got other none missing list && test::array got 1 2 a 'b b' c ''
  array::zip -v got list other && test::array got a 1 'b b' 2
  array::zip -v got list none && test::array got
  array::reverse -v list list && test::array list '' c 'b b' a
  indices_are list '0 1 2 3'
  test::output $'1\n2' array::concat other
  test::output '' array::reverse none
  assert_nothing_ran
}

test_sorting() {
  local words=(b é B '' a '!' b '(') numbers=(10 08 -1 8 +9) got
  array::sort -v got words && test::array got '' '!' '(' B a b b é
  array::sort -v got -r words && test::array got é b b a B '(' '!' ''
  array::sort -v got -n numbers && test::array got -1 08 8 +9 10
  array::sort -v got -nr numbers && test::array got 10 +9 08 8 -1
  array::unique -v got words && test::array got b é B '' a '!' '('
  array::sort -v got missing && test::array got
  refuses 2 "array::sort: 'b' is not an integer" array::sort -n words
  refuses 2 '*unknown option*' array::sort -x words
  broken() { return 7; }
  test::status 7 array::sort_by -v words words broken
  gives 8 array::length words
}

test_map_and_filter() {
  local list=(a '' 'b c') pair=(1 2) rows=(pair list) got
  array::map -v got list printf '<%s>' && test::array got '<a>' '<>' '<b c>'
  array::map -v got list printf %s && test::array got a '' 'b c'
  twice() { array::set "$2" "$3" "$3"; }
  array::map -v got pair twice && test::array got 1 1 2 2
  nested() { array::map -v "$2" "$3" printf '%s!'; }
  array::map -v got rows nested && test::array got '1!' '2!' 'a!' '!' 'b c!'
  refuses 2 '*assigned nothing*' array::map list true
  test::status 1 array::map -v list list false
  array::filter -v got list test -n && test::array got a 'b c'
  array::filter -v got list false && test::array got
  refuses 127 '*' array::filter -v list list no_such_command
  test::array list a '' 'b c'
}

test_lines() {
  local got=(stale)
  printf ' a\\\n\n*\nlast' >lines
  array::lines got <lines && test::array got " a\\" '' '*' last
  printf '%s\0' "${HOSTILE_VALUES[@]}" >items
  array::lines -0 got <items && test::array got "${HOSTILE_VALUES[@]}"
  array::lines got </dev/null && test::array got
}

test_dumps_keep_their_format() {
  local frozen=$'array/1\t0=\t3=a b=c\t9000000000=\\x5cn\\x09\\x0a\\x0d\\x01\\x7fé\tend' got=(stale) none=()
  array::load got "$frozen"
  indices_are got '0 3 9000000000'
  test::array got '' 'a b=c' $'\\n\t\n\r'"${CONTROL_BYTES}é"
  gives "$frozen" array::dump got
  { array::dump none && array::dump got; } >dumps
  { array::load got && test::array got && array::load got && test::status 1 array::load got; } <dumps
  gives "$frozen" array::dump got
  array::load none "$(array::dump got)"
  gives "$frozen" array::dump none
}

test_damaged_dumps_are_refused() {
  local kept=(kept) field
  refuses 2 'array::load: the text is not from array::dump' array::load kept ''
  refuses 2 '*not from array::dump' array::load kept $'map/1\tend'
  refuses 2 '*not from array::dump' array::load kept '([0]="$(>pwned)")'
  refuses 2 "*'array/2'*" array::load kept $'array/2\tend'
  refuses 2 '*cut short' array::load kept $'array/1\t0=a'
  for field in 'x[$(>pwned)]=a' '=a' a 08=a -1=a $'1=a\t1=b' '0=\c' '0=\x0' '0=\x00' 99999999999999999999=a; do
    refuses 2 '*damaged' array::load kept $'array/1\t'"$field"$'\tend'
  done
  test::array kept kept
  assert_nothing_ran
}

test_wrong_calls_are_refused() {
  local list=(a)
  refuses_empty_calls array append prepend set copy length pop shift remove contains index join dump load lines sort sort_by \
    reverse unique slice concat zip map filter
  refuses_bad_names 'array::append "$1" x' 'array::copy list "$1"' 'array::join -v "$1" list ,' 'array::sort "$1"'
}

test_namerefs_and_associative_arrays() {
  ((__std_bash >= 400)) || test::skip 'no associative arrays'
  # bashlab: guarded 4.0
  local -A table=() empty=()
  local key='x[$(>pwned)]' list=(a b) got
  table[$key]=1
  refuses 2 '*associative*' array::copy table got
  refuses 2 '*associative*' array::dump table
  refuses 2 '*associative*' array::append empty a b
  table[0]=1
  refuses 2 '*associative*' array::append table a b
  refuses 2 "array::sort: 'table' is an associative*" array::sort -v table list
  gives 2 map::length table
  assert_nothing_ran
  ((__std_bash >= 403)) || return 0
  # bashlab: guarded 4.3
  local -n alias=list
  array::append alias c d
  gives d array::pop alias
  array::copy alias list
  test::array list a b c
}

test_maps_are_refused() {
  local ages=() list=(a b) before name
  # The empty key has the lowest place in the table.
  map::set ages '' 1
  map::dump -v before ages
  for name in append prepend set remove contains index join load; do
    refuses 2 "array::$name: 'ages' is a map*" "array::$name" ages x
  done
  for name in length pop shift dump lines sort reverse unique concat zip; do
    refuses 2 "array::$name: 'ages' is a map*" "array::$name" ages </dev/null
  done
  refuses 2 '*is a map*' array::copy list ages
  gives "$before" map::dump ages
  map::delete ages ''
  gives 0 array::length ages
}

test_a_list_may_start_as_a_map_does() {
  local list=()
  array::append list std-map:1
  array::append list a
  array::append list b
  gives std-map:1,a,b array::join list ,
}

test_all_hostile_values_survive() {
  local list=() got text
  array::append list "${HOSTILE_VALUES[@]}"
  array::dump -v text list
  array::load got "$text"
  array::copy got list
  array::reverse -v list list
  array::reverse -v list list
  test::array list "${HOSTILE_VALUES[@]}"
  assert_nothing_ran
}

passes_through() {
  local list=() got text
  list[5]=$1
  array::append list "$2" "$1"
  array::copy list got && test::array got "$1" "$2" "$1"
  array::dump -v text list
  array::load got "$text" && test::array got "$1" "$2" "$1"
  indices_are got '5 6 7'
  gives "$1$2$2$2$1" array::join list "$2"
  gives 5 array::index list "$1"
  array::map -v got list printf '<%s>' && test::array got "<$1>" "<$2>" "<$1>"
  array::zip -v got list list && array::slice -v got got 1 2 && test::array got "$1" "$2"
  array::set got "x$1" "y$2" "x$1"
  array::sort -v list got && test::array list "x$1" "x$1" "y$2"
  array::unique -v list got && test::array list "x$1" "y$2"
  array::remove got "x$1"
  array::prepend got "$1"
  gives "$1" array::shift got
  gives "y$2" array::pop got
}

test_property_values_pass_through() {
  for_values passes_through
}

works_under_name() {
  local named_text
  array::append "$1" c a
  array::prepend "$1" b a
  array::sort -v "$1" "$1"
  array::unique -v "$1" "$1"
  array::map -v "$1" "$1" printf '%s.'
  array::filter -v "$1" "$1" test b. !=
  array::concat -v "$1" "$1" "$1"
  array::copy "$1" "$1"
  array::dump -v named_text "$1"
  array::set "$1" gone
  array::load "$1" "$named_text"
  gives c. array::pop "$1"
  test::array "$1" a. c. a.
}

test_property_any_name_works() {
  for_names works_under_name
}

test_property_sort_agrees_with_the_sort_command() {
  local list=() got expected value
  while ((${#list[@]} < 10 * STD_TEST_ROUNDS)); do
    random_value value
    [[ $value == *$'\n'* ]] || list+=("$value")
  done
  printf '%s\n' "${list[@]}" >unsorted
  LC_ALL=C sort unsorted >sorted
  array::lines expected <sorted
  array::sort -v got list
  test::array got "${expected[@]}"
}

test_nothing_forks() {
  local list=()
  assert_no_fork passes_through $'a\n' b
  assert_no_fork works_under_name list
  assert_no_fork array::lines list </dev/null
}

run_tests
