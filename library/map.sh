## map
# Keys and values, on bash 3.2 too. None of these functions forks.
#
# Start a map with `ages=()` or `local ages=()`. It works the same on every bash, takes any key, even an
# empty one, and lists its keys in the order they came. It is an indexed array that holds a hash table, so
# reach it only through these functions: those of `array` refuse it.
#
# They also take an associative array (`declare -A`, from bash 4.0). That is faster, above all past ten
# thousand keys, but it lists its keys in bash's own order and cannot have an empty one.

import ./internal/record
import ./internal/hash

# __std_map_check NAME: sets __std_store to the prefix of the functions that work on NAME.
__std_map_check() {
  __std_check_name "$1" || return
  if __std_is_associative "$1"; then
    __std_store=__std_map_native
  elif eval "[[ \${$1[0]-} == std-map:* || -z \${$1[*]-} ]]"; then
    __std_store=__std_hash
  else
    local __std_hint=''
    [ "${!1-}" != "$1" ] || __std_hint=", but a local that holds that name and hides the caller's: rename the local"
    __std_fail 2 "'$1' is not a map$__std_hint"
  fi
}

# The counterparts of internal/hash.sh. A subscript is always a variable, which bash expands just once.
__std_map_native_get() {
  [[ $2 ]] && eval "[[ \${$1[\$2]+set} ]] && __std_value=\${$1[\$2]}"
}

__std_map_native_set() {
  eval "$1[\$2]=\$3"
}

__std_map_native_delete() {
  local __std_value __std_key=$2 __std_once=''
  __std_map_native_get "$1" "$2" || return 0
  if shopt -q assoc_expand_once 2>/dev/null; then __std_once=1; fi
  # bashlab: guarded 5.0
  [[ -z $__std_once ]] || shopt -u assoc_expand_once
  unset -v "$1[\$__std_key]"
  # bashlab: guarded 5.0
  [[ -z $__std_once ]] || shopt -s assoc_expand_once
}

__std_map_native_pairs() {
  local IFS=' ' __std_key
  __std_pairs=()
  eval "[[ -z \${$1[*]+set} ]] ||
    for __std_key in \"\${!$1[@]}\"; do __std_pairs+=(\"\$__std_key\" \"\${$1[\$__std_key]}\"); done"
}

# __std_map_pairs NAME: checks NAME, and sets __std_pairs to its keys and values in turn.
__std_map_pairs() {
  local __std_store
  __std_map_check "$1" && __std_bytewise "${__std_store}_pairs" "$1"
}

# __std_map_put NAME CLEAR [KEY VALUE]...: changes nothing unless it can do it all.
__std_map_put() {
  local __std_name=$1 __std_clear=$2 __std_store __std_word __std_key='' __std_count=0
  __std_map_check "$1" || return
  if (($# == 2)); then
    [[ -z $__std_clear ]] || eval "$1=()"
    return
  fi
  shift 2
  if [ "$__std_store" = __std_map_native ]; then
    for __std_word; do
      ((__std_count++ % 2)) || [[ $__std_word ]] ||
        __std_fail 2 "'$__std_name' is an associative array, which cannot have an empty key" || return
    done
  fi
  [[ -z $__std_clear ]] || eval "$__std_name=()"
  for __std_word; do
    if ((__std_count++ % 2)); then
      __std_bytewise "${__std_store}_set" "$__std_name" "$__std_key" "$__std_word"
    else
      __std_key=$__std_word
    fi
  done
}

## map::set MAP KEY VALUE [KEY VALUE]...
# Gives each KEY its VALUE. A key that is there already keeps its place.
#
# Example:
#   ages=()
#   map::set ages Ada 36 'Alan M.' 41
#   map::set ages Ada 37
#   map::get ages Ada
# Output:
#   37
map::set() {
  (($# >= 3 && $# % 2)) || __std_usage 'MAP KEY VALUE [KEY VALUE]...' || return
  local __std_name=$1
  shift
  __std_map_put "$__std_name" '' "$@"
}

## map::get [-v NAME] MAP KEY [DEFAULT]
# The value of KEY. If the key is not there it gives DEFAULT, or without one fails.
#
# Example:
#   for word in to be or not to be; do
#     map::get -v count counts "$word" 0
#     map::set counts "$word" "$((count + 1))"
#   done
#   map::get counts be
#   map::get counts question || echo 'not there'
# Output:
#   2
#   not there
map::get() {
  local __std_out __std_skip __std_store __std_value
  __std_parse 2 3 'MAP KEY [DEFAULT]' "$@" || return
  shift "$__std_skip"
  __std_map_check "$1" || return
  if ! __std_bytewise "${__std_store}_get" "$1" "$2"; then
    (($# == 3)) || return 1
    __std_value=$3
  fi
  __std_return "$__std_value"
}

## map::has MAP KEY
# Succeeds if KEY is there, even with an empty value.
#
# Example:
#   map::set options verbose ''
#   if map::has options verbose; then echo 'verbose is on'; fi
# Output:
#   verbose is on
map::has() {
  (($# == 2)) || __std_usage 'MAP KEY' || return
  local __std_store __std_value
  __std_map_check "$1" && __std_bytewise "${__std_store}_get" "$1" "$2"
}

## map::delete MAP KEY...
# Removes each KEY. One that is not there is no error.
#
# Example:
#   map::set cache '*' everything 'a[0]' first b second
#   map::delete cache '*' 'a[0]' missing
#   map::keys cache
# Output:
#   b
map::delete() {
  (($# >= 2)) || __std_usage 'MAP KEY...' || return
  local __std_name=$1 __std_store __std_key
  __std_map_check "$1" || return
  shift
  for __std_key; do __std_bytewise "${__std_store}_delete" "$__std_name" "$__std_key"; done
}

## map::length [-v NAME] MAP
# The number of keys.
#
# Example:
#   map::set seen a 1 b 1 a 1
#   map::length seen
# Output:
#   2
map::length() {
  local __std_out __std_skip __std_store __std_count=0
  __std_parse 1 1 MAP "$@" || return
  shift "$__std_skip"
  __std_map_check "$1" || return
  if [ "$__std_store" = __std_hash ]; then
    eval "[[ -z \${$1[0]-} ]] || __std_count=\$((\${#$1[@]} - 1))"
  else
    eval "[[ -z \${$1[*]+set} ]] || __std_count=\${#$1[@]}"
  fi
  __std_return "$__std_count"
}

## map::keys [-v NAME] MAP
# The keys, as an array.
#
# Example:
#   map::set ports web 80 'main db' 5432
#   map::keys -v services ports
#   for service in "${services[@]}"; do
#     map::get -v port ports "$service"
#     echo "$service: $port"
#   done
# Output:
#   web: 80
#   main db: 5432
map::keys() {
  __std_map_column 0 "$@"
}

## map::values [-v NAME] MAP
# The values, as an array in the order of `map::keys`.
#
# Example:
#   map::set ports web 80 db 5432
#   map::values ports
# Output:
#   80
#   5432
map::values() {
  __std_map_column 1 "$@"
}

__std_map_column() {
  local __std_out __std_skip __std_pairs __std_word __std_column=() __std_count=$1
  shift
  # To name one map twice is to ask for it to be replaced.
  if (($# == 3)) && [ "$1" = -v ] && [ "$2" = "$3" ] && __std_check_name "$2" 2>/dev/null && ! __std_is_associative "$2"; then
    __std_out=$2 __std_skip=2
  else
    __std_parse 1 1 MAP "$@" || return
  fi
  shift "$__std_skip"
  __std_map_pairs "$1" || return
  if ((${#__std_pairs[@]})); then
    for __std_word in "${__std_pairs[@]}"; do ((__std_count++ % 2)) || __std_column+=("$__std_word"); done
  fi
  __std_return_array __std_column
}

## map::merge MAP FROM...
# Sets the keys of each map FROM in MAP. The last to have a key wins. Merge into an empty map to copy.
#
# Example:
#   map::set defaults host localhost port 80
#   map::set overrides port 8080
#   map::merge settings defaults overrides
#   map::values settings
# Output:
#   localhost
#   8080
map::merge() {
  (($# >= 2)) || __std_usage 'MAP FROM...' || return
  local __std_name=$1 __std_from __std_pairs __std_all=()
  shift
  for __std_from; do
    __std_map_pairs "$__std_from" || return
    ((${#__std_pairs[@]} == 0)) || __std_all+=("${__std_pairs[@]}")
  done
  __std_spread __std_all __std_map_put "$__std_name" ''
}

## map::dump [-v NAME] MAP
# MAP as one line of text, for `map::load` to read: out of a subshell, through a pipe or from a file.
#
# Example:
#   probe() { local facts=(); map::set facts os Linux 'shell name' bash; map::dump facts; }
#   map::load host "$(probe)"
#   map::get host 'shell name'
# Output:
#   bash
map::dump() {
  local __std_out __std_skip __std_pairs __std_text
  __std_parse 1 1 MAP "$@" || return
  shift "$__std_skip"
  __std_map_pairs "$1" || return
  __std_spread __std_pairs __std_bytewise __std_record_write map
  __std_return "$__std_text"
}

## map::load MAP [TEXT]
# Makes MAP hold what `map::dump` wrote. Without TEXT it reads a line of stdin, and fails at the end.
# Nothing in the text is run. Text that is damaged or cut short is refused, and MAP stays as it was.
#
# Example:
#   map::set state '$(date)' 'just text'
#   map::dump state > state.txt
#   map::load restored < state.txt
#   map::keys restored
# Output:
#   $(date)
map::load() {
  (($# == 1 || $# == 2)) || __std_usage 'MAP [TEXT]' || return
  local __std_store __std_pairs
  __std_map_check "$1" || return
  __std_bytewise __std_record_read map ${2+"$2"} || return
  __std_spread __std_pairs __std_map_put "$1" clear
}
