## string
# Text, without `sed`, `tr` or a fork. Nothing here is a pattern: what you pass is what is looked for, and
# case counts. The text comes last, so these functions fit `array::map` and `array::filter`.

import ./internal/text
import ./string/layout
import ./string/escape

# __std_string_apply WORKER [-v NAME] TEXT: `WORKER TEXT` changes __std_text, which starts as TEXT.
__std_string_apply() {
  local __std_worker=$1 __std_out __std_skip __std_text
  shift
  __std_parse 1 1 TEXT "$@" || return
  shift "$__std_skip"
  __std_text=$1
  __std_bytewise "$__std_worker" "$1"
  __std_return "$__std_text"
}

## string::trim [-v NAME] TEXT
# TEXT without the spaces, tabs and line ends around it.
#
# Example:
#   string::trim -v name $'  Ada  Lovelace\r\n'
#   echo "<$name>"
# Output:
#   <Ada  Lovelace>
string::trim() {
  __std_string_apply __std_text_trim "$@"
}

## string::trim_start [-v NAME] TEXT
# TEXT without the white space at its start.
#
# Example:
#   string::trim_start -v line '   indented  '
#   echo "<$line>"
# Output:
#   <indented  >
string::trim_start() {
  __std_string_apply __std_text_trim_start "$@"
}

## string::trim_end [-v NAME] TEXT
# TEXT without the white space at its end.
#
# Example:
#   string::trim_end -v line '   indented  '
#   echo "<$line>"
# Output:
#   <   indented>
string::trim_end() {
  __std_string_apply __std_text_trim_end "$@"
}

## string::split [-v NAME] SEPARATOR TEXT
# The parts of TEXT between separators, as an array. Empty parts are kept, but an empty TEXT has no parts.
# SEPARATOR may be of any length, and an empty one splits into characters.
#
# Example:
#   string::split -v fields ', ' 'a, *, , last, '
#   printf '<%s>' "${fields[@]}"; echo
# Output:
#   <a><*><><last><>
string::split() {
  local __std_out __std_skip __std_parts=() __std_at __std_size
  __std_parse 2 2 'SEPARATOR TEXT' "$@" || return
  shift "$__std_skip"
  if [[ -z $1 ]]; then
    for ((__std_at = 0, __std_size = ${#2}; __std_at < __std_size; __std_at++)); do
      __std_parts+=("${2:__std_at:1}")
    done
  elif [[ $2 ]]; then
    __std_bytewise __std_text_split "$1" "$2"
  fi
  __std_return_array __std_parts
}

## string::lines [-v NAME] TEXT
# The lines of TEXT, as an array. Empty lines are kept, and the last line needs no newline.
#
# Example:
#   string::lines -v lines $'first\n\nthird\n'
#   echo "${#lines[@]} lines, the last is ${lines[2]}"
# Output:
#   3 lines, the last is third
string::lines() {
  local __std_out __std_skip __std_parts
  __std_parse 1 1 TEXT "$@" || return
  shift "$__std_skip"
  __std_bytewise __std_text_lines "$1"
  __std_return_array __std_parts
}

## string::replace [-v NAME] FROM TO TEXT
# TEXT with each FROM replaced by TO. Unlike `${text//from/to}`, it treats `&`, quotes and backslashes the
# same on every bash.
#
# Example:
#   string::replace ' and ' ' & ' 'salt and pepper and oil'
# Output:
#   salt & pepper & oil
string::replace() {
  local __std_out __std_skip __std_text
  __std_parse 3 3 'FROM TO TEXT' "$@" || return
  shift "$__std_skip"
  [[ $1 ]] || __std_fail 2 'FROM cannot be empty' || return
  __std_text=$3
  __std_bytewise __std_text_replace "$1" "$2"
  __std_return "$__std_text"
}

## string::contains PART TEXT
# Succeeds if PART is in TEXT.
#
# Example:
#   if string::contains '[error]' '12:00 [error] disk full'; then echo found; fi
# Output:
#   found
string::contains() {
  (($# == 2)) || __std_usage 'PART TEXT' || return
  __std_bytewise __std_match_case __std_string_contains "$1" "$2"
}

__std_string_contains() {
  [[ -z $1 || $2 == *"$1"* ]]
}

## string::starts_with PREFIX TEXT
# Succeeds if TEXT starts with PREFIX.
#
# Example:
#   import array
#   words=(--force notes.txt --quiet)
#   array::filter words string::starts_with --
# Output:
#   --force
#   --quiet
string::starts_with() {
  (($# == 2)) || __std_usage 'PREFIX TEXT' || return
  [ "${2:0:${#1}}" = "$1" ]
}

## string::ends_with SUFFIX TEXT
# Succeeds if TEXT ends with SUFFIX.
#
# Example:
#   if string::ends_with .tar.gz backup.tar.gz; then echo 'an archive'; fi
# Output:
#   an archive
string::ends_with() {
  (($# == 2)) || __std_usage 'SUFFIX TEXT' || return
  ((${#1} <= ${#2})) && [ "${2:${#2}-${#1}}" = "$1" ]
}

## string::upper [-v NAME] TEXT
# TEXT in capitals. Before bash 4.3 only ASCII letters change; from then on, all that the locale knows.
#
# Example:
#   string::upper 'exit code 2'
# Output:
#   EXIT CODE 2
string::upper() {
  local __std_out __std_skip __std_text
  __std_parse 1 1 TEXT "$@" || return
  shift "$__std_skip"
  __std_string_upper "$1"
  __std_return "$__std_text"
}

## string::lower [-v NAME] TEXT
# TEXT in small letters. Before bash 4.3 only ASCII letters change; from then on, all that the locale knows.
#
# Example:
#   string::lower README.MD
# Output:
#   readme.md
string::lower() {
  local __std_out __std_skip __std_text
  __std_parse 1 1 TEXT "$@" || return
  shift "$__std_skip"
  __std_string_lower "$1"
  __std_return "$__std_text"
}

## string::capitalize [-v NAME] TEXT
# TEXT with its first character as `string::upper` gives it. The rest is unchanged.
#
# Example:
#   string::capitalize 'no space left on SSD'
# Output:
#   No space left on SSD
string::capitalize() {
  local __std_out __std_skip __std_text
  __std_parse 1 1 TEXT "$@" || return
  shift "$__std_skip"
  __std_string_upper "${1:0:1}"
  __std_return "$__std_text${1:1}"
}

# __std_string_upper TEXT, __std_string_lower TEXT: set __std_text.
# bashlab: guarded 4.0
if ((__std_bash >= 400)); then
  __std_string_upper() { __std_text=${1^^}; }
  __std_string_lower() { __std_text=${1,,}; }
else
  __std_string_upper() {
    __std_text=$1
    __std_bytewise __std_text_replace a A b B c C d D e E f F g G h H i I j J k K l L m M \
      n N o O p P q Q r R s S t T u U v V w W x X y Y z Z
  }
  __std_string_lower() {
    __std_text=$1
    __std_bytewise __std_text_replace A a B b C c D d E e F f G g H h I i J j K k L l M m \
      N n O o P p Q q R r S s T t U u V v W w X x Y y Z z
  }
fi
