## var
# Questions about a variable, asked by name. A nameref is followed to the variable it points to.

import ./map
import ./string

## var::is_set NAME
# Succeeds if the variable has a value, even an empty one. An array needs an element, at any index.
#
# Example:
#   empty='' sparse=([5]=x) none=()
#   for name in empty sparse none missing; do
#     if var::is_set "$name"; then echo "$name is set"; fi
#   done
# Output:
#   empty is set
#   sparse is set
var::is_set() {
  (($# == 1)) || __std_usage NAME || return
  __std_check_name "$1" && eval "[[ \${$1[*]+set} ]]"
}

## var::kind [-v NAME] VARIABLE
# One of `unset`, `string`, `integer`, `array`, `associative` and `map`, which is an array that the `map`
# module has filled.
#
# Example:
#   title=Notes list=()
#   declare -i count=3
#   for name in title list count missing; do var::kind "$name"; done
# Output:
#   string
#   array
#   integer
#   unset
var::kind() {
  local __std_out __std_skip __std_kind
  __std_parse 1 1 VARIABLE "$@" || return
  shift "$__std_skip"
  __std_var_kind "$1" || return
  __std_return "$__std_kind"
}

# __std_var_kind NAME: checks NAME, and sets __std_kind.
__std_var_kind() {
  local __std_flags
  __std_check_name "$1" || return
  __std_var_flags "$1"
  if __std_is_associative "$1"; then
    __std_kind=associative
  elif __std_var_has a; then
    if __std_is_map "$1"; then __std_kind=map; else __std_kind=array; fi
  elif ! var::is_set "$1"; then
    __std_kind='unset'
  elif __std_var_has i; then
    __std_kind=integer
  else
    __std_kind=string
  fi
}

## var::attributes [-v NAME] VARIABLE
# What `declare` has given the variable, as an array of these words in this order: `array`, `associative`,
# `integer`, `lowercase`, `uppercase`, `nameref`, `readonly`, `trace` and `export`.
#
# Example:
#   declare -rix LIMIT=10
#   var::attributes -v attributes LIMIT
#   echo "${attributes[*]}"
# Output:
#   integer readonly export
var::attributes() {
  local __std_out __std_skip __std_flags __std_attribute __std_words=()
  __std_parse 1 1 VARIABLE "$@" || return
  shift "$__std_skip"
  __std_check_name "$1" || return
  __std_var_flags "$1"
  for __std_attribute in a:array A:associative i:integer l:lowercase u:uppercase n:nameref r:readonly t:trace x:export; do
    if __std_var_has "${__std_attribute%:*}"; then __std_words+=("${__std_attribute#*:}"); fi
  done
  __std_return_array __std_words
}

__std_var_has() {
  [ "${__std_flags#*"$1"}" != "$__std_flags" ]
}

# __std_var_flags NAME: sets __std_flags to the letters of its attributes.
if ((__std_bash >= 404)); then
  # bashlab: guarded 4.4
  __std_var_flags() {
    if eval "[[ \${$1+set} && ! -R $1 ]]"; then eval "__std_flags=\${$1@a}"; else __std_var_declared "$1"; fi
  }
else
  __std_var_flags() { __std_var_declared "$1"; }
fi

# The same for any variable on any bash, at the cost of a fork.
__std_var_declared() {
  local __std_name=$1 __std_line __std_letters __std_depth
  __std_flags=''
  # Bash itself gives up on a chain of namerefs after eight.
  for ((__std_depth = 0; __std_depth <= 8; __std_depth++)); do
    __std_line=$(declare -p "$__std_name" 2>/dev/null || :)
    __std_letters=${__std_line#declare -}
    __std_letters=${__std_letters%% *}
    __std_flags+=$__std_letters
    [[ $__std_letters == *n* && $__std_line == *=* ]] || break
    __std_name=${__std_line#*=\"}
    __std_name=${__std_name%\"}
  done
}

## var::print VARIABLE...
# Prints each variable for a person to read, the same on every bash. Quotes show what is empty or has spaces.
#
# Example:
#   title='My notes' files=([0]=a.txt [5]=$'odd\tname')
#   var::print title files missing
# Output:
#   title='My notes'
#   files=(
#     [0]=a.txt
#     [5]=$'odd\tname'
#   )
#   # missing is unset
var::print() {
  (($#)) || __std_usage VARIABLE... || return
  local IFS=' ' __std_variable __std_kind __std_var__word
  for __std_variable; do
    __std_var_kind "$__std_variable" || return
    case $__std_kind in
      unset) printf '# %s is unset\n' "$__std_variable" ;;
      string | integer)
        string::quote -v __std_var__word "${!__std_variable}"
        printf '%s=%s\n' "$__std_variable" "$__std_var__word"
        ;;
      *) __std_var_print_elements "$__std_variable" ;;
    esac
  done
}

__std_var_print_elements() {
  local __std_pairs __std_word __std_count=0 __std_text=''
  if [ "$__std_kind" = map ]; then __std_map_pairs "$1"; else __std_map_native_pairs "$1"; fi
  if ((${#__std_pairs[@]})); then
    __std_text=$'\n'
    for __std_word in "${__std_pairs[@]}"; do
      string::quote -v __std_var__word "$__std_word"
      if ((__std_count++ % 2)); then __std_text+=$__std_var__word$'\n'; else __std_text+="  [$__std_var__word]="; fi
    done
  fi
  printf '%s=(%s)\n' "$1" "$__std_text"
}
