# A hash table inside one indexed array, so that it works on bash 3.2 and can be a function's local.
#
#   [0]                  std-map:SERIAL, where SERIAL counts the keys ever added
#   [HASH * 2^24 + N]    SERIAL:KEY_LENGTH:KEYVALUE, for the Nth key with that hash. HASH and N count from 1
#
# MAP must be a checked name. Call __std_hash_* inside __std_bytewise, so that lengths do not depend on the locale.

# __std_hash_find MAP KEY: sets __std_slot to where KEY is, or fails and sets it to where KEY would go.
# Also sets __std_entry to what is there and __std_tag to KEY_LENGTH:KEY.
__std_hash_find() {
  local __std_digits __std_sum=0 __std_rest
  __std_tag=${#2}:$2
  # Letters and digits are read ten at a time as a number in base 64. Nothing else reaches the arithmetic.
  if ((${#2} > 200)); then __std_digits=${2:0:100}${2: -100}; else __std_digits=$2; fi
  if [[ $__std_digits == *[!0-9A-Za-z_]* ]]; then
    printf -v __std_digits %q "$__std_digits"
    __std_digits=${__std_digits//[!0-9A-Za-z_]/}
  fi
  while [[ $__std_digits ]]; do
    __std_sum=$(((__std_sum * 1000003 + 64#${__std_digits:0:10}) % 2147483647)) __std_digits=${__std_digits:10}
  done
  __std_slot=$((((__std_sum + ${#2} * 65599) % 2147483647 + 1) << 24))
  while __std_slot=$((__std_slot + 1)) && eval "__std_entry=\${$1[__std_slot]-}" && [[ $__std_entry ]]; do
    __std_rest=${__std_entry#*:}
    if [ "${__std_rest:0:${#__std_tag}}" = "$__std_tag" ]; then return 0; fi
  done
  return 1
}

# __std_hash_get MAP KEY: sets __std_value, or fails.
__std_hash_get() {
  local __std_slot __std_entry __std_tag
  __std_hash_find "$1" "$2" || return
  __std_entry=${__std_entry#*:}
  __std_value=${__std_entry:${#__std_tag}}
}

# __std_hash_set MAP KEY VALUE
__std_hash_set() {
  local __std_slot __std_entry __std_tag __std_serial
  eval "__std_serial=\${$1[0]-}"
  if __std_hash_find "$1" "$2"; then
    eval "$1[__std_slot]=\${__std_entry%%:*}:\$__std_tag\$3"
  else
    __std_serial=$((10#0${__std_serial//[!0-9]/} + 1))
    eval "$1[__std_slot]=\$__std_serial:\$__std_tag\$3; $1[0]=std-map:\$__std_serial"
  fi
}

# __std_hash_delete MAP KEY: the last key with the same hash moves into the gap.
__std_hash_delete() {
  local __std_slot __std_entry __std_tag __std_last
  __std_hash_find "$1" "$2" || return 0
  __std_last=$__std_slot
  eval "while [[ \${$1[__std_last + 1]-} ]]; do __std_last=\$((__std_last + 1)); done
    $1[__std_slot]=\${$1[__std_last]}"
  unset -v "$1[$__std_last]"
  # Alone, element 0 would pass for a list's.
  eval "((\${#$1[@]} > 1)) || $1=()"
}

# __std_hash_pairs MAP: sets __std_pairs to keys and values in turn, oldest key first.
__std_hash_pairs() {
  local __std_entries __std_entry __std_ordered=() __std_number
  __std_pairs=()
  __std_values __std_entries "$1"
  ((${#__std_entries[@]} > 1)) || return 0
  unset '__std_entries[0]'
  for __std_entry in "${__std_entries[@]}"; do
    __std_number=${__std_entry%%:*}
    __std_ordered[10#0${__std_number//[!0-9]/}]=${__std_entry#*:}
  done
  for __std_entry in "${__std_ordered[@]}"; do
    __std_number=${__std_entry%%:*} __std_entry=${__std_entry#*:}
    __std_number=$((10#0${__std_number//[!0-9]/}))
    __std_pairs+=("${__std_entry:0:__std_number}" "${__std_entry:__std_number}")
  done
}
