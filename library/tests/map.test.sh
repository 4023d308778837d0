source "${BASH_SOURCE[0]%/*}/harness.sh"
source "$LIBRARY/tests/hostile.sh"
import map

keys_are() {
  local keys_name=$1 keys_found
  shift
  map::keys -v keys_found "$keys_name"
  if (($#)); then test::array keys_found "$@"; else test::array keys_found; fi
}

test_keys_keep_their_order() {
  local ages=() got
  keys_are ages
  gives 0 map::length ages
  map::set ages b 1 '' 2 a '' B 4
  map::set ages b 5
  keys_are ages b '' a B
  map::values -v got ages && test::array got 5 2 '' 4
  map::has ages a
  test::status 1 map::has ages A
  test::status 1 map::get ages c
  gives '' map::get ages a default
  gives default map::get ages c default
  map::delete ages b missing
  map::set ages b 6
  keys_are ages '' a B b
  gives 4 map::length ages
  map::delete ages '' a B b
  gives 0 map::length ages
  keys_are ages
  gives 0 map::length missing
}

# Punctuation does not count in the hash, so these share one.
test_keys_that_collide() {
  local signs=()
  map::set signs a-b 1 a+b 2 a:b 3 ab. 4
  map::delete signs a+b
  keys_are signs a-b a:b ab.
  gives 4 map::get signs ab.
  map::delete signs ab. a-b
  gives 3 map::get signs a:b
  test::status 1 map::has signs a-b
}

test_a_change_of_locale_loses_nothing() {
  local words=()
  map::set words été 1
  __std_bytewise gives 1 map::get words été
}

test_merge_dump_and_load() {
  local base=() extra=() both=() frozen=$'map/1\ta=1\tb\\x3d\\x09=x=\\x0a\t=\tend'
  map::set base a 0 $'b=\t' $'x=\n'
  map::set extra a 1 '' ''
  map::merge both base missing extra
  gives "$frozen" map::dump both
  map::set base stale 1
  map::load base "$frozen"
  keys_are base a $'b=\t' ''
  gives $'x=\n' map::get base $'b=\t'
  refuses 2 'map::load: the dump is cut short' map::load base $'map/1\ta=2'
  refuses 2 '*not from map::dump' map::load base $'array/1\tend'
  gives "$frozen" map::dump base
  map::dump missing >empty
  map::load base <empty
  keys_are base
}

test_wrong_calls_are_refused() {
  local list=(a b) good=() forged=(std-map:'x[$(>pwned)]' 'x[$(>pwned)]:x[$(>pwned)]:a') got
  refuses_empty_calls map set get has delete length keys values merge dump load
  refuses 2 'map::set: expected *' map::set good a 1 b
  refuses 2 "map::set: 'list' is not a map" map::set list a 1
  refuses 2 '*not a map' map::merge good list
  test::array list a b
  map::set forged a 1
  map::keys -v got forged
  refuses_bad_names 'map::set "$1" k v' 'map::get -v "$1" good k x' 'map::merge good "$1"'
}

# holds_pair MAP KEY VALUE
holds_pair() {
  local pair_text pair_copy=()
  map::set "$1" other 1 "$2" old
  map::set "$1" "$2" "$3"
  gives "$3" map::get "$1" "$2"
  test::status 1 map::has "$1" "$2."
  map::dump -v pair_text "$1"
  map::delete "$1" "$2"
  keys_are "$1" other
  map::load "$1" "$pair_text"
  map::merge pair_copy "$1"
  map::delete pair_copy other
  keys_are pair_copy "$2"
  gives "$3" map::get pair_copy "$2"
}

in_a_new_map() {
  local fresh=()
  holds_pair fresh "$1" "$2"
}

test_property_any_key_and_value() {
  for_values in_a_new_map
}

in_an_associative_array() {
  # bashlab: guarded 4.0
  local -A fresh=()
  holds_pair fresh "${1:-0}" "$2"
}

test_property_associative_arrays() {
  ((__std_bash >= 400)) || test::skip 'no associative arrays'
  # bashlab: guarded 4.0
  local -A native=()
  gives 0 map::length native
  map::set native a 1
  test::equal 1 "${native[a]}"
  refuses 2 '*empty key' map::set native b 2 '' 3
  refuses 2 '*empty key' map::load native $'map/1\t=\tend'
  test::status 1 map::has native ''
  gives 1 map::length native
  for_values in_an_associative_array
  assert_no_fork in_an_associative_array a b
  ((__std_bash >= 500)) || return 0
  # bashlab: guarded 5.0
  shopt -s assoc_expand_once
  in_an_associative_array 'x[$(>pwned)]' 1
  # bashlab: guarded 5.0
  shopt -u assoc_expand_once
}

works_under_name() {
  holds_pair "$1" "$1" "$1"
  map::values -v "$1" "$1"
  test::array "$1" 1 "$1"
}

test_property_any_name_works() {
  for_names works_under_name
}

# The model is an array with a place for each hostile value, used as a key.
test_property_agrees_with_a_model() {
  local table=() model=() step pick action
  for ((step = 0; step < 10 * STD_TEST_ROUNDS; step++)); do
    random_below pick "${#HOSTILE_VALUES[@]}"
    random_below action 3
    gives "${model[pick]-none}" map::get table "${HOSTILE_VALUES[pick]}" none
    if ((action)); then
      map::set table "${HOSTILE_VALUES[pick]}" "$step"
      model[pick]=$step
    else
      map::delete table "${HOSTILE_VALUES[pick]}"
      unset 'model[pick]'
    fi
  done
  gives "${#model[@]}" map::length table
  assert_nothing_ran
}

test_nothing_forks() {
  assert_no_fork in_a_new_map $'é\n' b
}

test_a_result_cannot_overwrite_a_map() {
  local ages=()
  map::set ages Ada 36
  refuses 2 "*'ages' is a map, and cannot take the result" map::get -v ages ages Ada
  refuses 2 '*is a map*' map::keys -v ages other
  gives 36 map::get ages Ada
}

test_a_local_that_hides_the_map_is_named() {
  local totals=()
  # shellcheck disable=SC2178,SC2128 # That is the mistake.
  add() { local totals=$1 && map::set "$totals" a 1; }
  refuses 2 "*'totals' is not a map, but a local*hides the caller's*" add totals
}

run_tests
