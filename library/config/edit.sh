# Changing INI files. Every line that is not the point of a change keeps its bytes.

import ../fs

## config::set FILE SECTION KEY VALUE
# Gives KEY its VALUE in an INI file, keeping comments, order and spacing. A new key goes at the end of
# its section, and a new section or file is made if need be. Any VALUE reads back as it was: it is quoted
# where it must be. The file is replaced in one step. Writers that may overlap need `fs::lock` around this.
#
# Example:
#   printf '%s\n' '; Written by hand' '[db]' 'port = 5432  ; the default' > app.ini
#   config::set app.ini db port 6000
#   config::set app.ini ui greeting ' hi; there '
#   cat app.ini
# Output:
#   ; Written by hand
#   [db]
#   port = 6000  ; the default
#
#   [ui]
#   greeting = " hi; there "
config::set() {
  (($# == 4)) || __std_usage 'FILE SECTION KEY VALUE' || return
  __std_config_edit __std_config_set "$@"
}

## config::delete FILE SECTION [KEY]
# Removes KEY from an INI file, or without one the section and its keys. Lines of comment stay.
# What is not there is no error.
#
# Example:
#   printf '%s\n' '[db]' 'host = a' 'password = b' '[cache]' 'size = 1' > app.ini
#   config::delete app.ini db password
#   config::delete app.ini cache
#   cat app.ini
# Output:
#   [db]
#   host = a
config::delete() {
  (($# == 2 || $# == 3)) || __std_usage 'FILE SECTION [KEY]' || return
  __std_config_edit __std_config_delete "$@"
}

# __std_config_edit WORKER FILE ARGUMENT...: WORKER changes __std_lines, and says so in __std_changed.
__std_config_edit() {
  local __std_lines=() __std_bom='' __std_ending=$'\n' __std_sections __std_keys=() __std_changed='' __std_text
  local __std_eol=$'\n'
  [[ $2 && $2 != - ]] || __std_fail 2 "'$2' is not a file that can be changed" || return
  __std_bytewise "$@" || return
  [[ $__std_changed ]] || return 0
  __std_spread __std_lines __std_text_join $'\n'
  ((${#__std_lines[@]})) || __std_ending=''
  __std_text=$__std_bom$__std_text$__std_ending
  [ "$__std_eol" = $'\n' ] || __std_bytewise __std_text_replace $'\n' "$__std_eol"
  fs::write "$2" "$__std_text"
}

__std_config_delete() {
  local __std_numbers __std_number
  __std_config_read "$1" "$2" || return
  __std_config_numbers || return 0
  for __std_number in "${__std_numbers[@]}"; do
    if (($# == 2)) || { [[ $3 ]] && [ "${__std_keys[__std_number]}" = "$3" ]; }; then
      unset '__std_lines[__std_number]'
      __std_changed=1
    fi
  done
}

__std_config_set() {
  local __std_found __std_before __std_value __std_after __std_text
  case $2 in
    [[:space:]]* | *[[:space:]] | *[$'\n\r']* | *']'*) __std_fail 2 "'$2' cannot be a section's name" || return ;;
  esac
  case $3 in
    '' | [[:space:]\;#[]* | $'\357\273\277'* | *[[:space:]] | *[$'\n\r'=]* | *[[:blank:]][\;#]* | \
      $'\302\240'* | *$'\302\240')
      __std_fail 2 "'$3' cannot be a key" || return
      ;;
  esac
  [[ ! -e $1 ]] || __std_config_read "$1" "$2" || return
  __std_config_quote "$4"
  if __std_config_find "$3"; then
    __std_config_entry "$__std_found"
    [ "$__std_value" != "$4" ] || return 0
    # A comment needs a value before it, and a space.
    [[ $__std_after != *[\;#]* ]] || __std_text=${__std_text:-'""'}
    [[ $__std_after != [\;#]* ]] || __std_text+=' '
    [[ $__std_before != *' =' ]] || __std_before+=' '
    __std_lines[__std_found]=$__std_before$__std_text$__std_after
  else
    __std_config_add "$2" "$3" "$__std_text"
  fi
  __std_changed=1
}

# __std_config_quote VALUE: sets __std_text to how it is written.
__std_config_quote() {
  __std_text=$1
  case $1 in
    [\ \"\'\;#]* | *' ' | *' '[\;#]* | *[[:cntrl:]]* | $'\302\240'*)
      __std_text_replace "\\" "\\\\" '"' '\"' $'\n' '\n' $'\r' '\r' $'\t' '\t'
      __std_text=\"$__std_text\"
      ;;
  esac
}

# __std_config_add SECTION KEY TEXT: a new line takes its indent, its `=` and its line end from the others.
__std_config_add() {
  local __std_numbers __std_last __std_cr='' __std_line="$2 =${3:+ }$3" __std_count=${#__std_lines[@]}
  [[ ${__std_lines[0]-} != *$'\r' ]] || __std_cr=$'\r'
  if __std_config_numbers; then
    __std_last=${#__std_numbers[@]}
    __std_last=${__std_numbers[__std_last - 1]}
    if [[ ${__std_keys[__std_last]} ]]; then
      __std_config_entry "$__std_last"
      [[ $__std_before == *[[:blank:]]=* ]] || __std_line=$2=$3
      __std_line=${__std_before%%[![:blank:]]*}$__std_line
    fi
    __std_config_insert "$((__std_last + 1))" "$__std_line"
  elif [[ -z $1 ]]; then
    __std_config_insert 0 "$__std_line"
  else
    if ((__std_count)) && [[ ${__std_lines[__std_count - 1]} == *[![:space:]]* ]]; then
      __std_config_insert "$__std_count" ''
    fi
    __std_config_insert "${#__std_lines[@]}" "[$1]"
    __std_config_insert "${#__std_lines[@]}" "$__std_line"
  fi
}

# __std_config_insert LINE TEXT
__std_config_insert() {
  if (($1 < ${#__std_lines[@]})); then
    __std_lines[$1]=$2$__std_cr$'\n'${__std_lines[$1]}
  else
    [[ $__std_ending ]] || __std_lines[$1 - 1]+=$__std_cr __std_ending=$'\n'
    __std_lines+=("$2$__std_cr")
  fi
}
