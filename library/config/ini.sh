# Reading INI files.

import ../array
import ../map
import ./syntax
import ./edit

# __std_config_read FILE SECTION: sets __std_lines, __std_bom, __std_eol and __std_ending, which give the file back.
# Sets __std_sections to all sections' names, and for those lines only that belong to SECTION sets
# __std_keys[LINE] to the key, or to nothing for the line that opens the section.
__std_config_read() {
  local __std_content __std_parts __std_line __std_text __std_number=-1 __std_section=''
  __std_config_read_lines "$1" || return
  __std_bom='' __std_ending=$'\n' __std_sections=() __std_keys=() __std_lines=()
  [[ $__std_content != $'\357\273\277'* ]] || __std_bom=${__std_content:0:3} __std_content=${__std_content:3}
  [[ $__std_content ]] || return 0
  [[ $__std_content == *$'\n' ]] || __std_ending=''
  __std_text_lines "$__std_content"
  __std_lines=("${__std_parts[@]}")

  for __std_line in "${__std_lines[@]}"; do
    __std_number=$((__std_number + 1))
    if [[ $__std_line == [[:space:]]* || $__std_line == $'\302\240'* ]]; then
      __std_config_trim_start "$__std_line"
      __std_line=$__std_text
    fi
    case $__std_line in
      '' | [\;#]*) ;;
      '['*']'*)
        __std_line=${__std_line:1}
        __std_text_trim "${__std_line%%']'*}"
        __std_section=$__std_text
        __std_sections+=("$__std_section")
        [ "$__std_section" != "$2" ] || __std_keys[__std_number]=''
        ;;
      [=[]*) __std_fail 1 "$1:$((__std_number + 1)): expected [section] or key = value" || return ;;
      *)
        [ "$__std_section" = "$2" ] || continue
        __std_line=${__std_line%%=*}
        __std_config_trim_end "${__std_line%%[[:blank:]][\;#]*}"
        __std_keys[__std_number]=$__std_text
        ;;
    esac
  done
}

# __std_config_entry LINE: cuts a key's line into __std_before, the value and __std_after, and sets
# __std_value to what the value means.
__std_config_entry() {
  local __std_text __std_number=$1 __std_line=${__std_lines[$1]} __std_rest
  __std_config_trim_start "$__std_line"
  __std_before=${__std_line:0:${#__std_line}-${#__std_text}}${__std_keys[__std_number]}
  __std_config_trim_start "${__std_line:${#__std_before}}"
  if [[ $__std_text != =* ]]; then
    __std_value='' __std_after=${__std_line:${#__std_before}} __std_before+=' = '
    return
  fi
  __std_config_trim_start "${__std_text:1}" '[:blank:]'
  __std_rest=$__std_text
  __std_before=${__std_line:0:${#__std_line}-${#__std_rest}}
  if [[ $__std_rest == [\"\']* ]] && __std_config_unquote "$__std_rest" && __std_config_is_comment "$__std_after" ';#'; then
    return
  fi
  __std_config_bare "$__std_rest" ';#'
}

# __std_config_numbers: sets __std_numbers to the lines that are in __std_keys, or fails if there are none.
__std_config_numbers() {
  local IFS=' '
  ((${#__std_keys[@]})) && __std_numbers=("${!__std_keys[@]}")
}

# __std_config_find KEY: sets __std_found to the last line with that key, or fails.
__std_config_find() {
  local __std_numbers __std_number
  __std_found=''
  [[ $1 ]] && __std_config_numbers || return 1
  for __std_number in "${__std_numbers[@]}"; do
    [ "${__std_keys[__std_number]}" != "$1" ] || __std_found=$__std_number
  done
  [[ $__std_found ]]
}

## config::get [-v NAME] FILE SECTION KEY [DEFAULT]
# The value of KEY in an INI file. If the key or the file is not there it gives DEFAULT. Without one, a missing key
# fails quietly.
#
# Example:
#   printf '%s\n' '[db]' 'host = db.local  ; the primary' 'password = $(not run)' > app.ini
#   config::get app.ini db host
#   config::get app.ini db password
#   config::get app.ini db port 5432
# Output:
#   db.local
#   $(not run)
#   5432
config::get() {
  local __std_out __std_skip __std_value
  __std_parse 3 4 'FILE SECTION KEY [DEFAULT]' "$@" || return
  shift "$__std_skip"
  __std_bytewise __std_config_get "$@" || return
  __std_return "$__std_value"
}

__std_config_get() {
  local __std_lines __std_bom __std_eol __std_ending __std_sections __std_keys __std_found __std_before __std_after
  if (($# == 4)) && [[ $1 != - && ! -e $1 ]]; then
    __std_value=$4
    return 0
  fi
  __std_config_read "$1" "$2" || return
  if __std_config_find "$3"; then
    __std_config_entry "$__std_found"
  else
    (($# == 4)) && __std_value=$4
  fi
}

## config::sections [-v NAME] FILE
# The names of an INI file's sections, as an array, each once and in the file's order.
#
# Example:
#   printf '%s\n' 'debug = no' '[db]' '[remote "origin"]' '[db]' > app.ini
#   config::sections app.ini
# Output:
#   db
#   remote "origin"
config::sections() {
  local __std_out __std_skip __std_lines __std_bom __std_eol __std_ending __std_sections __std_keys __std_kept=()
  __std_parse 1 1 FILE "$@" || return
  shift "$__std_skip"
  __std_bytewise __std_config_read "$1" '' || return
  __std_config_unique __std_sections
  __std_return_array __std_kept
}

## config::keys [-v NAME] FILE SECTION
# The keys in a section of an INI file, as an array, each once and in the file's order.
#
# Example:
#   printf '%s\n' '[db]' 'host = a' '; port = 1' 'user name = b' > app.ini
#   config::keys app.ini db
# Output:
#   host
#   user name
config::keys() {
  local __std_out __std_skip __std_lines __std_bom __std_eol __std_ending __std_sections __std_keys __std_kept=()
  __std_parse 2 2 'FILE SECTION' "$@" || return
  shift "$__std_skip"
  __std_bytewise __std_config_read "$1" "$2" || return
  __std_config_unique __std_keys
  __std_return_array __std_kept
}

# __std_config_unique LOCAL: sets __std_kept to the array's names, without repeats or empty ones.
__std_config_unique() {
  local __std_config__names
  __std_values __std_config__names "$1"
  array::remove __std_config__names ''
  array::unique -v __std_config__names __std_config__names
  __std_values __std_kept __std_config__names
}

## config::read_section MAP FILE SECTION
# Sets a section's keys in MAP, reading the INI file just once. Other keys of MAP stay, so files can be layered.
#
# Example:
#   printf '%s\n' '[db]' 'host = localhost' 'port = 5432' > defaults.ini
#   printf '%s\n' '[db]' 'port = 6000' > local.ini
#   config::read_section db defaults.ini db
#   config::read_section db local.ini db
#   map::values db
# Output:
#   localhost
#   6000
config::read_section() {
  (($# == 3)) || __std_usage 'MAP FILE SECTION' || return
  local __std_pairs=()
  __std_check_name "$1" && __std_bytewise __std_config_section "$2" "$3" || return
  __std_spread __std_pairs __std_map_put "$1" ''
}

__std_config_section() {
  local __std_lines __std_bom __std_eol __std_ending __std_sections __std_keys __std_numbers __std_number
  local __std_before __std_value __std_after
  __std_config_read "$1" "$2" || return
  __std_config_numbers || return 0
  for __std_number in "${__std_numbers[@]}"; do
    [[ ${__std_keys[__std_number]} ]] || continue
    __std_config_entry "$__std_number"
    __std_pairs+=("${__std_keys[__std_number]}" "$__std_value")
  done
}
