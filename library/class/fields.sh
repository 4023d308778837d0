# Fields. Field F has its name and kind at index F of the arrays below, and its default in the array
# __std_class__defaultF. Its value in object N is the array __std_class__valueN_F, made when first set.

__std_class__field_names=() __std_class__field_kinds=()

## class::field CLASS FIELD [DEFAULT]
# Declares a field that holds a string.
#
# Example:
#   class::define Server
#   class::field Server port 22
#   class::new server Server
#   "$server" get port
# Output:
#   22
class::field() {
  (($# == 2 || $# == 3)) || __std_usage 'CLASS FIELD [DEFAULT]' || return
  __std_class_declare string "$1" "$2" "${3-}"
}

## class::array_field CLASS FIELD [VALUE...]
# Declares a field that holds an array, which starts with the VALUEs.
#
# Example:
#   class::define Playlist
#   class::array_field Playlist songs 'So What'
#   class::new list Playlist
#   "$list" append songs 'Blue in Green'
#   "$list" get songs
# Output:
#   So What
#   Blue in Green
class::array_field() {
  (($# >= 2)) || __std_usage 'CLASS FIELD [VALUE...]' || return
  __std_class_declare array "$@"
}

## class::object_field CLASS FIELD INNER_CLASS [ARGUMENT...]
# Declares a field with an object of its own, which is made from the ARGUMENTs before the constructor runs,
# and destroyed after the destructor. To refer to an object without owning it, use a plain field.
#
# Example:
#   class::define Engine
#   class::field Engine power 90
#   class::define Car
#   class::object_field Car engine Engine
#   class::new car Car
#   "$car" set engine.power 120
#   "$car" get engine.power
# Output:
#   120
class::object_field() {
  (($# >= 3)) || __std_usage 'CLASS FIELD INNER_CLASS [ARGUMENT...]' || return
  __std_class_check "$3" && __std_class_declare object "$@"
}

# __std_class_declare KIND CLASS FIELD DEFAULT...
__std_class_declare() {
  local __std_kind=$1 __std_class=$2 __std_member=$3 __std_field __std_owner
  shift 3
  __std_class_check "$__std_class" || return
  __std_class_is_word "$__std_member" || __std_fail 2 "'$__std_member' is not a name for a field" || return
  if __std_class_find_field "$__std_class" && [ "$__std_owner" = "$__std_class" ]; then
    __std_fail 2 "$__std_class already has a field $__std_member"
    return
  fi
  __std_field=${#__std_class__field_names[@]}
  __std_class__field_names[__std_field]=$__std_member __std_class__field_kinds[__std_field]=$__std_kind
  eval "__std_class__fields_$__std_class+=(\"\$__std_field\"); __std_class__default$__std_field=(\"\$@\")"
}

## class::get [-v NAME] OBJECT FIELD
# A field's value. An array is printed a line for each element. `engine.power` is the field `power` of the
# object in the field `engine`. The short form is `"$object" get [-v NAME] FIELD`.
#
# Example:
#   class::define User
#   class::field User shell /bin/bash
#   class::new user User
#   class::get -v shell "$user" shell
#   echo "$shell"
# Output:
#   /bin/bash
class::get() {
  local __std_out __std_skip __std_object __std_member __std_id __std_class __std_field __std_store
  __std_parse 2 2 'OBJECT FIELD' "$@" || return
  shift "$__std_skip"
  __std_object=$1 __std_member=$2
  __std_class_follow && __std_class_open_field || return
  if [[ ${__std_class__field_kinds[__std_field]} == array ]]; then
    __std_return_array "$__std_store"
  else
    __std_return "${!__std_store}"
  fi
}

## class::set OBJECT FIELD [VALUE...]
# Sets a field: to one VALUE, or an array field to any number.
#
# Example:
#   class::define User
#   class::field User name
#   class::new user User
#   class::set "$user" name 'Ada Lovelace'
#   "$user" get name
#   "$user" set age 36 || echo "status $?"
# Output:
#   Ada Lovelace
#   class::set: User has no field 'age'
#   status 2
class::set() {
  (($# >= 2)) || __std_usage 'OBJECT FIELD [VALUE...]' || return
  local __std_object=$1 __std_member=$2 __std_id __std_class __std_field __std_store
  shift 2
  __std_class_follow && __std_class_open_field || return
  case ${__std_class__field_kinds[__std_field]} in
    object) __std_fail 2 "$__std_member is a part of its $__std_class, and cannot be replaced" ;;
    string) (($# == 1)) || __std_fail 2 "$__std_member takes one value, not $#" ;;
  esac || return
  __std_class_store "$@"
}

## class::append OBJECT FIELD [VALUE...]
# Adds to the end of an array field.
#
# Example:
#   class::define Cart
#   class::array_field Cart items
#   class::new cart Cart
#   class::append "$cart" items tea 'oat milk'
#   "$cart" get -v items items
#   echo "${#items[@]} items"
# Output:
#   2 items
class::append() {
  (($# >= 2)) || __std_usage 'OBJECT FIELD [VALUE...]' || return
  local __std_object=$1 __std_member=$2 __std_id __std_class __std_field __std_store
  shift 2
  __std_class_follow && __std_class_open_field || return
  [[ ${__std_class__field_kinds[__std_field]} == array ]] || __std_fail 2 "$__std_member is not an array" || return
  [[ $__std_store != __std_class__default* ]] || __std_spread "$__std_store" __std_class_store
  eval "$__std_store+=(\"\$@\")"
}

# Gives object __std_id its own value of __std_field. __std_class__storedN marks which fields have one.
__std_class_store() {
  __std_store=__std_class__value${__std_id}_$__std_field
  eval "$__std_store=(\"\$@\"); __std_class__stored${__std_id}[__std_field]=\$__std_store"
}

# Sets __std_field, and __std_store to the array with its value, for __std_member of the open object.
__std_class_open_field() {
  local __std_owner
  # A class always means its own private field, even if a subclass has one of the same name.
  if [[ $__std_member != _* ]] || ! __std_class_in_scope || ! __std_class_find_field "$__std_class__scope"; then
    __std_class_find_field "$__std_class" || __std_fail 2 "$__std_class has no field '$__std_member'" || return
  fi
  __std_class_check_access "$__std_owner" || return
  eval "__std_store=\${__std_class__stored${__std_id}[__std_field]-__std_class__default$__std_field}"
}

# __std_class_find_field CLASS: sets __std_field and __std_owner to the nearest field called __std_member.
__std_class_find_field() {
  local __std_fields
  __std_owner=$1
  while [[ $__std_owner ]]; do
    __std_values __std_fields "__std_class__fields_$__std_owner"
    if ((${#__std_fields[@]})); then
      for __std_field in "${__std_fields[@]}"; do
        [ "${__std_class__field_names[__std_field]}" != "$__std_member" ] || return 0
      done
    fi
    __std_class_go_up
  done
  return 1
}

# Opens __std_object, and walks along a __std_member such as `engine.pump.rate` to its last object and name.
__std_class_follow() {
  local __std_rest=$__std_member __std_field __std_store
  __std_class_open || return
  while [[ $__std_rest == *.* ]]; do
    __std_member=${__std_rest%%.*} __std_rest=${__std_rest#*.}
    __std_class_open_field || return
    __std_object=${!__std_store-}
    __std_class_open || return
  done
  __std_member=$__std_rest
}
