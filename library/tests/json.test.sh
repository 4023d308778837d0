source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import json map

test_any_text_comes_back() {
  round_trip() {
    local text list=("$1" "$2") pairs=() back
    json::string -v text "$1"
    gives "$1" json::get "$text" .
    json::from_array -v text list
    json::values -v back "$text" .
    test::array back "$1" "$2"
    map::set pairs "$1" "$2"
    json::from_map -v text pairs
    json::keys -v back "$text" .
    test::array back "$1"
    json::string -v back "$1"
    gives "$2" json::get "$text" ".[$back]"
  }
  for_values round_trip
}

test_paths() {
  local text='{"a": {"b": [1, {"c": null}, []]}, "A": -1.5e3, "d": {"x": 1}, "d": {"y": 2}}'
  gives null json::get "$text" '.a.b[1].c'
  gives '[1,{"c":null},[]]' json::get "$text" .a.b
  gives -1.5e3 json::get "$text" .A
  gives array json::type "$text" '.a.b[2]'
  gives none json::get "$text" .d.x none
  test::status 1 json::get "$text" '.a.b[3]'
  test::status 1 json::get "$text" '.a[0]'
  refuses 2 "*'a.b' is not a path*" json::get "$text" a.b
  refuses 2 '*neither an array nor an object' json::values "$text" .A
}

test_bad_json_is_refused_with_its_place() {
  refuses 2 'json::get: line 1, column 1: expected a value' json::get '' .
  refuses 2 'json::get: line 2, column 7: expected a value' json::get $'[\r\n "é", TRUE]' '.[0]'
  refuses 2 "*column 4: expected ',' or ']'" json::get '[1 2]' .
  refuses 2 '*column 2: the string is never closed' json::get '["a\"]' .
  refuses 2 '*unknown escape' json::get '"\N"' .
  refuses 2 '*column 4: expected nothing more' json::get '{} {}' .
  refuses 2 '*no variable can hold' json::get '"\u0000"' .
}

test_what_is_passed_as_json_is_checked() {
  gives '{"a":"1","b":[1,"x"]}' json::object a=1 b:='[1,"x"]'
  gives '{}' json::object
  refuses 2 "json::object: '1,\"admin\":true' is not JSON*" json::object id:='1,"admin":true'
  refuses 2 '*is not JSON*' json::array 1 ''
}

test_files_from_windows() {
  printf '\357\273\277{"a":\r\n1}' >bom.json
  printf '\377\376"\000\351\000"\000' >wide.json
  gives $'{"a":\r\n1}' json::read bom.json
  gives '"é"' json::read wide.json
}

test_names() {
  by_name() { json::get -v "$1" '[7]' '.[0]' && test::equal 7 "${!1}"; }
  for_names by_name
  refuses_bad_names 'json::from_array "$1"' 'json::get -v "$1" 1 .'
}

run_tests
