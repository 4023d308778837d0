source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import class

class::define Engine
class::field Engine power 0
Engine::init() { "$1" set power "$2" && events+=("engine $2"); }
Engine::deinit() { events+=('engine off'); }
Engine::start() { events+=("start $2"); }

class::define Vehicle
class::field Vehicle name unnamed
class::field Vehicle _secret of-vehicle
class::array_field Vehicle cargo spare
class::object_field Vehicle engine Engine 90
Vehicle::init() { events+=("vehicle $2") && [ "$2" != broken ] && "$1" set name "$2"; }
Vehicle::deinit() { events+=('vehicle off'); }
Vehicle::describe() { "$1" _tell "$2" && "$1" wheels; }
Vehicle::_tell() { "$1" get -v "$2" _secret; }
Vehicle::_service() { :; }

class::define Car Vehicle
class::field Car _secret of-car
Car::init() { class::super "$1" init "$2" && events+=(car); }
Car::deinit() { events+=('car off'); }
Car::wheels() { events+=(four); }
Car::_tell() { "$1" get -v "$2" _secret; }
Car::own_secret() { "$1" _tell "$2"; }
Car::service() { "$1" _service; }

class::define Taxi Car

test_construction_and_destruction_run_in_order() {
  local events=() taxi engine
  class::new taxi Taxi cab
  "$taxi" get -v engine engine
  "$taxi" destroy
  test::array events 'engine 90' 'vehicle cab' car 'car off' 'vehicle off' 'engine off'
  test::status 1 class::is Engine "$engine"
  test::status 1 declare -F "$taxi"
  test::error 2 '*is not an object' class::get "$taxi" name
}

test_destroying_frees_every_variable() {
  local events=() car
  compgen -v __std_class__ >before
  class::new car Car one
  "$car" append cargo box
  "$car" destroy
  test::status 1 class::new car Car broken
  compgen -v __std_class__ >after
  test::equal "$(<before)" "$(<after)"
}

test_a_failed_constructor_leaves_no_object() {
  local events=() car=before
  test::status 1 class::new car Car broken
  test::equal before "$car"
  test::array events 'engine 90' 'vehicle broken' 'engine off'
}

test_objects_share_nothing() {
  local events=() one two list text
  class::new one Car one
  class::new two Car two
  "$one" append cargo box
  "$one" set engine.power 120
  "$one" get -v list cargo
  test::array list spare box
  "$two" get -v list cargo
  test::array list spare
  "$two" get -v text engine.power
  test::equal 90 "$text"
  "$two" set cargo
  "$two" get -v list cargo
  test::array list
  events=()
  "$one" engine.start now
  test::array events 'start now'
}

test_private_members_belong_to_their_class() {
  local events=() taxi text
  class::new taxi Taxi cab
  events=()
  "$taxi" describe text
  test::equal 'of-vehicle four' "$text ${events[0]}"
  "$taxi" own_secret text
  test::equal of-car "$text"
  test::error 2 '*_secret is private to Car' "$taxi" get _secret
  test::error 2 '*_secret is private to Car' "$taxi" set _secret x
  test::error 2 '*_service is private to Vehicle' "$taxi" service
  test::error 2 '*only a method*' class::super "$taxi" init x
}

test_kinds() {
  local events=() car
  class::new car Car one
  test::output Car class::of "$car"
  class::is Vehicle "$car"
  test::status 1 class::is Taxi "$car"
  test::status 1 class::is Car "Taxi@${car#*@}"
  test::status 1 class::is Car 'Car@x[$(>pwned)]'
  assert_nothing_ran
}

test_values_and_names_survive() {
  local events=() car each all='' "${TEMPTING_NAMES[@]}"
  class::new car Car one
  for each in "${HOSTILE_VALUES[@]}"; do all+=$each; done
  "$car" set name "$all"
  "$car" append cargo "${HOSTILE_VALUES[@]}"
  "$car" get -v list cargo
  test::array list spare "${HOSTILE_VALUES[@]}"
  for each in name value result i out; do
    "$car" get -v "$each" name
    test::equal "$all" "${!each}"
  done
  assert_nothing_ran
}

test_wrong_calls() {
  local events=() car
  class::new car Car one
  test::status 2 class::define 'A;>pwned' 2>/dev/null
  test::status 2 class::define Car 2>/dev/null
  test::status 2 class::define Van vehicle 2>/dev/null
  test::status 2 class::field Car _secret 2>/dev/null
  test::status 2 "$car" set name a b 2>/dev/null
  test::status 2 "$car" set engine other 2>/dev/null
  test::status 2 "$car" append name x 2>/dev/null
  test::status 2 "$car" get NAME 2>/dev/null
  test::status 2 "$car" get name.first 2>/dev/null
  test::error 2 "*Car has no method 'fly'" "$car" fly
  class::define Doll
  class::object_field Doll inner Doll
  test::error 2 '*Doll holds itself, through inner' class::new car Doll
  assert_nothing_ran
}

test_a_chain_stops_at_a_failure_and_takes_no_value_for_a_method() {
  local list said=''
  class::define Chained
  Chained::say() { said+="<$2>"; }
  Chained::fail() { return 3; }
  class::new list Chained
  test::status 3 class::chain "$list" say/1 fail say/1 '' fail say/1 late
  test::error 2 '*say/2 lacks arguments' class::chain "$list" say/1 a say/2 b
  test::equal '<fail><>' "$said"
}

run_tests
