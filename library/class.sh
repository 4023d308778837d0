## class
# Objects, with fields, methods, inheritance and private members.
#
# A method is a function named `Class::method`, and gets the object as `$1`. `init` is the constructor, and
# `deinit` the destructor. A field or method whose name starts with `_` is private to the class that
# declares it.
#
# An object is a short word that can be stored and passed like any string. It is also a command:
# `"$object" METHOD` is `class::call`, and `get`, `set`, `append` and `destroy` work in the same way.
# (A method with one of those four names is reached by `class::call` only.)
# Objects live in the shell's variables, so changes made in a subshell are lost with it.

import ./class/fields
import ./class/objects
import ./class/chain

# A class has __std_class__parent_CLASS, and __std_class__fields_CLASS with the numbers of its own fields.

## class::define CLASS [PARENT]
# Declares a class. It inherits the fields and methods of PARENT.
#
# Example:
#   class::define Animal
#   Animal::greet() { echo "$("$1" sound)!"; }
#   class::define Dog Animal
#   Dog::sound() { echo 'Woof'; }
#   class::new rex Dog
#   "$rex" greet
# Output:
#   Woof!
class::define() {
  (($# == 1 || $# == 2)) || __std_usage 'CLASS [PARENT]' || return
  __std_class_is_word "$1" || __std_fail 2 "'$1' is not a name for a class" || return
  ! __std_class_exists "$1" || __std_fail 2 "the class $1 is already defined" || return
  (($# == 1)) || __std_class_check "$2" || return
  eval "__std_class__parent_$1=\${2-} __std_class__fields_$1=()"
}

## class::call OBJECT METHOD [ARGUMENT...]
# Runs a method, the object's own or the nearest inherited one, and returns its status. `engine.start` is
# the method `start` of the object in the field `engine`.
#
# Example:
#   class::define Greeter
#   Greeter::greet() { echo "$("$1" _opening), $2"; }
#   Greeter::_opening() { echo 'Hello'; }
#   class::new greeter Greeter
#   class::call "$greeter" greet world
#   "$greeter" _opening || echo "status $?"
# Output:
#   Hello, world
#   class::call: _opening is private to Greeter
#   status 2
class::call() {
  (($# >= 2)) || __std_usage 'OBJECT METHOD [ARGUMENT...]' || return
  local __std_object=$1 __std_member=$2 __std_id __std_class __std_owner
  shift 2
  __std_class_follow || return
  __std_owner=$__std_class
  # A class always means its own private method, even if a subclass has one of the same name.
  if [[ $__std_member == _* ]] && __std_class_in_scope && declare -F "$__std_class__scope::$__std_member" >/dev/null; then
    __std_owner=$__std_class__scope
  fi
  __std_class_find_method || __std_fail 2 "$__std_class has no method '$__std_member'" || return
  __std_class_check_access "$__std_owner" || return
  __std_class_run "$@"
}

## class::super OBJECT METHOD [ARGUMENT...]
# In a method, runs the one that its class inherits. A constructor uses it to run its parent's.
#
# Example:
#   class::define Logger
#   Logger::say() { echo "$2"; }
#   class::define LoudLogger Logger
#   LoudLogger::say() { class::super "$1" say "$2!"; }
#   class::new logger LoudLogger
#   "$logger" say 'done'
# Output:
#   done!
class::super() {
  (($# >= 2)) || __std_usage 'OBJECT METHOD [ARGUMENT...]' || return
  local __std_object=$1 __std_member=$2 __std_id __std_class __std_owner
  shift 2
  __std_class_open || return
  __std_class_in_scope || __std_fail 2 "only a method of $__std_class can call this" || return
  __std_owner=$__std_class__scope
  __std_class_go_up
  if ! __std_class_find_method; then
    [ "$__std_member" = init ] && (($# == 0)) ||
      __std_fail 2 "$__std_class__scope inherits no method '$__std_member'" || return
    return 0
  fi
  __std_class_check_access "$__std_owner" || return
  __std_class_run "$@"
}

## class::of [-v NAME] OBJECT
# The name of an object's class.
#
# Example:
#   class::define Point
#   class::new origin Point
#   class::of "$origin"
# Output:
#   Point
class::of() {
  local __std_out __std_skip __std_object __std_id __std_class
  __std_parse 1 1 'OBJECT' "$@" || return
  shift "$__std_skip"
  __std_object=$1
  __std_class_open && __std_return "$__std_class"
}

## class::is CLASS VALUE
# Succeeds if VALUE is a live object of CLASS, or of a class that inherits from it.
#
# Example:
#   class::define Shape
#   class::define Circle Shape
#   class::new wheel Circle
#   class::is Shape "$wheel" && echo 'a shape'
#   class::is Shape 'some text' || echo 'not a shape'
# Output:
#   a shape
#   not a shape
class::is() {
  (($# == 2)) || __std_usage 'CLASS VALUE' || return
  local __std_object=$2 __std_id __std_class
  __std_class_check "$1" || return
  __std_class_is_live && __std_class_descends_from "$1"
}

__std_class_is_word() {
  [[ $1 && $1 != [0123456789]* && $1 != *[!abcdefghijklmnopqrstuvwxyz_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ]* ]]
}

__std_class_exists() {
  __std_class_is_word "$1" && eval "[[ \${__std_class__parent_$1+set} ]]"
}

__std_class_check() {
  __std_class_exists "$1" || __std_fail 2 "there is no class '$1'"
}

# Moves __std_owner to its parent, which is empty at the top.
__std_class_go_up() {
  eval "__std_owner=\$__std_class__parent_$__std_owner"
}

# Is __std_class the given class, or below it?
__std_class_descends_from() {
  local __std_owner=$__std_class
  while [ "$__std_owner" != "$1" ]; do
    __std_class_go_up
    [[ $__std_owner ]] || return 1
  done
}

# Moves __std_owner up to the first class that has the method __std_member.
__std_class_find_method() {
  while [[ $__std_owner ]]; do
    if declare -F "$__std_owner::$__std_member" >/dev/null; then return 0; fi
    __std_class_go_up
  done
  return 1
}

# __std_class__scope is the class whose method is running.
__std_class_run() {
  local __std_class__scope=$__std_owner
  "$__std_owner::$__std_member" "$__std_object" "$@"
}

__std_class_in_scope() {
  [[ ${__std_class__scope-} ]] && __std_class_descends_from "$__std_class__scope"
}

# __std_class_check_access CLASS: may the running code use __std_member, which CLASS declares?
__std_class_check_access() {
  [[ $__std_member != _* ]] || [ "${__std_class__scope-}" = "$1" ] || __std_fail 2 "$__std_member is private to $1"
}
