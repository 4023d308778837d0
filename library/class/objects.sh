# The life of an object. Object N is the word CLASS@N. It has its class at index N of __std_class__objects,
# and the objects it owns, newest first, in __std_class__partsN.

__std_class__objects=() __std_class__last_id=0

## class::new NAME CLASS [ARGUMENT...]
# Makes an object, runs its `init` method with the ARGUMENTs, and assigns it to NAME. If `init` fails,
# there is no object, and the status is that of `init`.
#
# Example:
#   class::define Counter
#   class::field Counter _count
#   Counter::init() { "$1" set _count "$2"; }
#   Counter::next() {
#     local self=$1 count
#     "$self" get -v count _count
#     "$self" set _count "$((count + 1))"
#     echo "ticket $count"
#   }
#   class::new tickets Counter 100
#   "$tickets" next
#   "$tickets" next
# Output:
#   ticket 100
#   ticket 101
class::new() {
  (($# >= 2)) || __std_usage 'NAME CLASS [ARGUMENT...]' || return
  __std_check_name "$1" && __std_class_check "$2" || return
  local __std_name=$1 __std_class=$2 __std_id=$((++__std_class__last_id)) __std_status
  local __std_object=$2@$__std_id __std_owner=$2 __std_member=init
  shift 2
  __std_class_find_method || (($# == 0)) || __std_fail 2 "$__std_class has no init to take arguments" || return
  __std_class__objects[__std_id]=$__std_class
  eval "__std_class__parts$__std_id=() __std_class__stored$__std_id=()
    function $__std_object { __std_class_send $__std_object \"\$@\"; }"
  # No `||` here: it would turn `set -e` off inside the constructor.
  __std_class_construct "$@"
  __std_status=$?
  if ((__std_status == 0)); then eval "$__std_name=\$__std_object"; else __std_class_free || :; fi
  return "$__std_status"
}

__std_class_construct() {
  __std_class_make_parts "$__std_class" || return
  if [[ $__std_owner ]]; then __std_class_run "$@"; fi
}

# __std_class_make_parts CLASS: makes the objects of its object fields, those it inherits first.
__std_class_make_parts() {
  local __std_owner=$1 __std_fields __std_field __std_store __std_class__part
  __std_class_go_up
  [[ -z $__std_owner ]] || __std_class_make_parts "$__std_owner" || return
  __std_values __std_fields "__std_class__fields_$1"
  ((${#__std_fields[@]})) || return 0
  for __std_field in "${__std_fields[@]}"; do
    [[ ${__std_class__field_kinds[__std_field]} == object ]] || continue
    __std_class_make_part "$1" || return
    __std_class_store "$__std_class__part"
    __std_spread "__std_class__parts$__std_id" __std_class_list_parts "$__std_class__part"
  done
}

__std_class_make_part() {
  local __std_class__making=${__std_class__making-/}
  [[ $__std_class__making != */"$__std_field"/* ]] ||
    __std_fail 2 "$1 holds itself, through ${__std_class__field_names[__std_field]}" || return
  __std_class__making+=$__std_field/
  __std_spread "__std_class__default$__std_field" class::new __std_class__part
}

__std_class_list_parts() {
  eval "__std_class__parts$__std_id=(\"\$@\")"
}

## class::destroy OBJECT
# Runs the `deinit` method of the object's class and of each class above it, destroys the objects that it
# owns, and frees it. Nothing does this by itself: to be sure of it, use `error::on_exit class::destroy OBJECT`.
#
# Example:
#   class::define Connection
#   Connection::deinit() { echo 'closed'; }
#   class::new db Connection
#   class::destroy "$db"
#   class::is Connection "$db" || echo 'gone'
# Output:
#   closed
#   gone
class::destroy() {
  (($# == 1)) || __std_usage 'OBJECT' || return
  local __std_object=$1 __std_id __std_class __std_owner __std_member=deinit __std_status=0
  local __std_class__dying=${__std_class__dying-/}
  __std_class_open || return
  # Objects that refer to each other may destroy each other.
  [[ $__std_class__dying != */"$__std_id"/* ]] || return 0
  __std_class__dying+=$__std_id/ __std_owner=$__std_class
  while __std_class_find_method; do
    __std_class_run || __std_status=$?
    __std_class_go_up
  done
  __std_class_free || __std_status=$?
  return "$__std_status"
}

__std_class_free() {
  local __std_status=0
  __std_spread "__std_class__parts$__std_id" __std_class_destroy_parts
  __std_spread "__std_class__stored$__std_id" unset -v "__std_class__parts$__std_id" "__std_class__stored$__std_id"
  unset -v '__std_class__objects[__std_id]'
  unset -f "$__std_object"
  return "$__std_status"
}

__std_class_destroy_parts() {
  local __std_object __std_id __std_class
  for __std_object in "$@"; do
    if __std_class_is_live; then class::destroy "$__std_object" || __std_status=$?; fi
  done
}

# What an object does as a command.
__std_class_send() {
  local __std_object=$1 __std_verb=${2-}
  (($# >= 2)) || __std_usage 'METHOD [ARGUMENT...]' || return
  shift 2
  if [ "$__std_verb" = get ] && (($# == 3)); then
    class::get "$1" "$2" "$__std_object" "$3"
  elif [ "$__std_verb" = get ] || [ "$__std_verb" = set ] || [ "$__std_verb" = append ] || [ "$__std_verb" = destroy ]; then
    "class::$__std_verb" "$__std_object" "$@"
  else
    class::call "$__std_object" "$__std_verb" "$@"
  fi
}

# Sets __std_id and __std_class from __std_object.
__std_class_is_live() {
  __std_id=${__std_object##*@}
  case $__std_id in '' | 0* | *[!0123456789]* | ???????????????????*) return 1 ;; esac
  __std_class=${__std_class__objects[__std_id]-}
  [[ $__std_class ]] && [ "$__std_class@$__std_id" = "$__std_object" ]
}

__std_class_open() {
  __std_class_is_live || __std_fail 2 "'$__std_object' is not an object"
}
