# Moving an array to another variable or process, and reading one in.

import ../internal/record

## array::copy FROM TO
# Makes TO a copy of FROM, with the same indices. `TO=("${FROM[@]}")` would close the gaps.
#
# Example:
#   ports=([22]=ssh [443]=https)
#   array::copy ports backup
#   echo "${!backup[*]}: ${backup[*]}"
# Output:
#   22 443: ssh https
array::copy() {
  (($# == 2)) || __std_usage 'FROM TO' || return
  local __std_items __std_indices
  __std_array_read "$1" && __std_array_check "$2" || return
  __std_array_indices "$1"
  __std_array_place "$2"
}

# __std_array_place NAME: makes NAME hold __std_items, at __std_indices. Those are numbers, in rising order.
__std_array_place() {
  local __std_count=${#__std_items[@]} __std_item
  if ((__std_count == 0)) || ((__std_indices[__std_count - 1] == __std_count - 1)); then
    __std_values "$1" __std_items
  else
    __std_count=0
    eval "$1=(); for __std_item in \"\${__std_items[@]}\"; do $1[__std_indices[__std_count++]]=\$__std_item; done"
  fi
}

## array::dump [-v NAME] ARRAY
# ARRAY as one line of text, with its indices, for `array::load` to read. This is how an array gets out
# of a subshell, through a pipe or into a file. The text is the same on every bash.
#
# Example:
#   find_notes() { local found=('to do.txt' $'two\nlines'); array::dump found; }
#   array::load notes "$(find_notes)"
#   printf '<%s>\n' "${notes[@]}"
# Output:
#   <to do.txt>
#   <two
#   lines>
array::dump() {
  local __std_out __std_skip __std_items __std_item __std_indices __std_pairs=() __std_count=0 __std_text
  __std_parse 1 1 ARRAY "$@" || return
  shift "$__std_skip"
  __std_array_read "$1" || return
  __std_array_indices "$1"
  if ((${#__std_items[@]})); then
    for __std_item in "${__std_items[@]}"; do __std_pairs+=("${__std_indices[__std_count++]}" "$__std_item"); done
  fi
  __std_spread __std_pairs __std_bytewise __std_record_write array
  __std_return "$__std_text"
}

## array::load ARRAY [TEXT]
# Makes ARRAY hold what `array::dump` wrote. Without TEXT it reads a line of stdin, and fails at the end.
# Nothing in the text is run. Text that is damaged or cut short is refused, and ARRAY stays as it was.
#
# Example:
#   rows() { local row; row=(Ada 1815); array::dump row; row=('Alan M.' 1912); array::dump row; }
#   rows | while array::load person; do echo "${person[0]} was born in ${person[1]}"; done
#   array::load person '$(reboot)' || echo "status $?"
# Output:
#   Ada was born in 1815
#   Alan M. was born in 1912
#   array::load: the text is not from array::dump
#   status 2
array::load() {
  (($# == 1 || $# == 2)) || __std_usage 'ARRAY [TEXT]' || return
  local IFS=' ' __std_pairs __std_item __std_items=() __std_indices=() __std_index='' __std_previous=-1
  __std_array_check "$1" || return
  __std_bytewise __std_record_read array ${2+"$2"} || return
  if ((${#__std_pairs[@]})); then
    for __std_item in "${__std_pairs[@]}"; do
      if [[ $__std_index ]]; then
        __std_indices+=("$__std_index") __std_items+=("$__std_item") __std_previous=$__std_index __std_index=''
      elif [[ $__std_item != *[!0123456789]* && $__std_item != 0?* ]] &&
        ((${#__std_item} > 0 && ${#__std_item} < 20 && __std_item > __std_previous)); then
        __std_index=$__std_item
      else
        __std_fail 2 'the dump is damaged' || return
      fi
    done
  fi
  __std_array_place "$1"
}

## array::lines [-0] ARRAY
# Reads the lines of stdin into ARRAY, like `mapfile -t`. The last line needs no newline. With `-0` each
# item ends in a NUL byte, as from `find -print0`; without it the input must have none. Redirect the input:
# a pipe would run this in a subshell.
#
# Example:
#   array::lines hosts < <(printf '%s\n' '  web 1' '' 'db*')
#   printf '<%s>' "${hosts[@]}"; echo
# Output:
#   <  web 1><><db*>
array::lines() {
  local __std_items
  if (($# == 2)) && [ "$1" = -0 ]; then
    __std_array_check "$2" || return
    __std_bytewise __std_array_read_until ''
    shift
  else
    (($# == 1)) || __std_usage '[-0] ARRAY' || return
    __std_array_check "$1" || return
    __std_bytewise __std_array_read_until $'\n'
  fi
  __std_values "$1" __std_items
}

# __std_array_read_until DELIMITER: sets __std_items from stdin.
if ((__std_bash >= 404)); then
  __std_array_read_until() {
    # bashlab: guarded 4.4
    mapfile -t -d "$1" __std_items
  }
else
  __std_array_read_until() {
    local __std_item=''
    __std_items=()
    while IFS='' read -r -d "$1" __std_item; do __std_items+=("$__std_item"); done
    [[ -z $__std_item ]] || __std_items+=("$__std_item")
  }
fi
