# Several calls in one command.

## class::chain OBJECT METHOD[/COUNT] [ARGUMENT...] ...
# Calls one method after another, and stops at the first that fails. `/COUNT` says how many of the following words
# are that method's arguments, so no value can be taken for a method. Without it, the method gets none. The calls go to
# OBJECT, until a method names another with `class::continue`.
#
# Example:
#   class::define Query
#   Query::from() { sql="FROM $2"; }
#   Query::where() { sql+=" WHERE $2 = '$3'"; }
#   Query::show() { echo "SELECT * $sql"; }
#   class::new query Query
#   class::chain "$query" from/1 users where/2 name show show
# Output:
#   SELECT * FROM users WHERE name = 'show'
class::chain() {
  (($# >= 2)) || __std_usage 'OBJECT METHOD[/COUNT] [ARGUMENT...] ...' || return
  local __std_class__next=$1 __std_count __std_call __std_status
  shift
  __std_class_check_chain "$@" || return
  while (($#)); do
    __std_class_count "$1"
    __std_call=("$__std_class__next" "${1%%/*}")
    for (( ; __std_count > 0; __std_count--)); do shift && __std_call+=("$1"); done
    shift
    # No `||` here: it would turn `set -e` off inside the method.
    __std_class_send "${__std_call[@]}"
    __std_status=$?
    ((__std_status == 0)) || return "$__std_status"
  done
}

## class::continue OBJECT
# In a method, sends the rest of a `class::chain` to another object. Outside a chain it does nothing.
#
# Example:
#   class::define Shop
#   class::define Order
#   Shop::order() { local made; class::new made Order; class::continue "$made"; }
#   Order::add() { echo "added $2"; }
#   class::new shop Shop
#   class::chain "$shop" order add/1 tea add/1 milk
# Output:
#   added tea
#   added milk
class::continue() {
  (($# == 1)) || __std_usage OBJECT || return
  local __std_object=$1 __std_id __std_class
  __std_class_open || return
  [[ -z ${__std_class__next-} ]] || __std_class__next=$1
}

# __std_class_count METHOD[/COUNT]: sets __std_count.
__std_class_count() {
  __std_count=0
  [ "${1#*/}" = "$1" ] || __std_integer __std_count "${1#*/}"
}

# A chain that is cut short makes no call at all.
__std_class_check_chain() {
  local __std_count
  while (($#)); do
    __std_class_count "$1" || return
    ((__std_count >= 0 && __std_count < $#)) || __std_fail 2 "$1 lacks arguments" || return
    shift "$((__std_count + 1))"
  done
}
