# Writing JSON. Whatever is passed as JSON is checked first, so the result is always valid.

import ../map

## json::string [-v NAME] TEXT
# TEXT as a JSON string, with its quotes. TEXT should be UTF-8.
#
# Example:
#   json::string $'say "hi"\n'
# Output:
#   "say \"hi\"\n"
json::string() {
  local __std_out __std_skip __std_text
  __std_parse 1 1 TEXT "$@" || return
  shift "$__std_skip"
  __std_json_run __std_json_encode "$1"
  __std_return "$__std_text"
}

## json::object [-v NAME] [KEY=TEXT | KEY:=JSON]...
# An object. `=` makes the value a string, and `:=` takes it as JSON: a number, `true`, or the result of another call.
# For keys that are data, and so may hold `=`, use `json::from_map`.
#
# Example:
#   json::array -v ports 80 443
#   json::object name='web "1"' ports:="$ports" owner:="$(json::object id:=7)"
# Output:
#   {"name":"web \"1\"","ports":[80,443],"owner":{"id":7}}
json::object() {
  local __std_out __std_skip __std_word __std_key __std_members=() __std_as_json
  __std_parse 0 '' '[KEY=TEXT | KEY:=JSON]...' "$@" || return
  shift "$__std_skip"
  for __std_word; do
    __std_key=${__std_word%%=*} __std_as_json=''
    [ "$__std_key" != "$__std_word" ] || __std_fail 2 "'$__std_word' is neither KEY=TEXT nor KEY:=JSON" || return
    [ "${__std_key%:}" = "$__std_key" ] || __std_as_json=1
    __std_json_run __std_json_add_pairs "${__std_key%:}" "${__std_word#*=}" || return
  done
  __std_json_close '{' '}'
}

## json::array [-v NAME] [JSON...]
# An array of values that are JSON already.
#
# Example:
#   json::array 1 true "$(json::string two)" '{}'
# Output:
#   [1,true,"two",{}]
json::array() {
  local __std_out __std_skip __std_members=() __std_as_json=1
  __std_parse 0 '' '[JSON...]' "$@" || return
  shift "$__std_skip"
  (($# == 0)) || __std_json_run __std_json_add_values "$@" || return
  __std_json_close '[' ']'
}

## json::from_array [-v NAME] [--json] ARRAY
# A bash array as a JSON array of strings. With `--json` its elements are JSON already.
#
# Example:
#   files=('to do.txt' 'C:\temp') sizes=(12 7)
#   json::from_array files
#   json::from_array --json sizes
# Output:
#   ["to do.txt","C:\\temp"]
#   [12,7]
json::from_array() {
  local __std_out __std_skip __std_members=() __std_as_json __std_name
  __std_json_read_source ARRAY "$@" || return
  ! __std_is_associative "$__std_name" && ! __std_is_map "$__std_name" ||
    __std_fail 2 "'$__std_name' is a map: use json::from_map" || return
  __std_spread "$__std_name" __std_json_run __std_json_add_values && __std_json_close '[' ']'
}

## json::from_map [-v NAME] [--json] MAP
# A map as a JSON object of strings. With `--json` its values are JSON already.
#
# Example:
#   import map
#   map::set owners web Ada 'main db' Alan
#   json::from_map owners
# Output:
#   {"web":"Ada","main db":"Alan"}
json::from_map() {
  local __std_out __std_skip __std_members=() __std_as_json __std_name __std_pairs
  __std_json_read_source MAP "$@" && __std_map_pairs "$__std_name" || return
  __std_spread __std_pairs __std_json_run __std_json_add_pairs && __std_json_close '{' '}'
}

# __std_json_read_source WHAT ARGUMENT...: sets __std_as_json and __std_name, besides what __std_parse sets.
__std_json_read_source() {
  local __std_arguments="[--json] $1"
  shift
  __std_parse 1 2 "$__std_arguments" "$@" || return
  shift "$__std_skip"
  (($# == 1)) || [ "$1" = --json ] || __std_usage "[-v NAME] $__std_arguments" || return
  __std_as_json=${2+1} __std_name=${2-$1}
  __std_check_name "$__std_name"
}

# __std_json_prepare VALUE: sets __std_text to its JSON.
__std_json_prepare() {
  local __std_found
  __std_text=$1
  if [[ $__std_as_json ]]; then __std_json_find "$1" '' "'${1:0:40}' is not JSON: "; else __std_json_encode "$1"; fi
}

__std_json_add_values() {
  local __std_value __std_text
  for __std_value; do __std_json_prepare "$__std_value" && __std_members+=("$__std_text") || return; done
}

__std_json_add_pairs() {
  local __std_word __std_key='' __std_text
  for __std_word; do
    if [[ $__std_key ]]; then
      __std_json_prepare "$__std_word" || return
      __std_members+=("$__std_key$__std_text") __std_key=''
    else
      __std_json_encode "$__std_word"
      __std_key=$__std_text:
    fi
  done
}

__std_json_close() {
  local __std_text
  __std_spread __std_members __std_text_join ,
  __std_return "$1$__std_text$2"
}
