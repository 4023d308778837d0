# Levels, namespaces, and holding messages back until the script knows what it wants.

__std_log__names=(trace debug info notice warn error critical off)
__std_log__level=2
__std_log__namespaces=() __std_log__namespace_levels=()
__std_log__files=() __std_log__file_namespaces=()
__std_log__format=plain __std_log__filter='' __std_log__dry_run='' __std_log__configured=''
__std_log__buffering='' __std_log__held=()
# The lowest level that anything wants, so that a disabled call costs one comparison.
__std_log__lowest=2

## log::configure [--force] [--level LEVELS] [--format FORMAT] [--filter FUNCTION] [--dry-run|--no-dry-run]
# Sets up logging. The first call wins, and later ones do nothing without `--force`. So a library can
# state its defaults without undoing those of the script that uses it.
#
# - LEVELS is a level or `off`, then any exceptions by namespace: `warn,db=debug,db.pool=off`.
# - FORMAT is `plain`, `long`, `json`, or a function. That gets the level, namespace, message and time, and
#   prints the line.
# - The filter gets the level, namespace and message, and fails to drop the message.
#
# Example:
#   log::configure --level warn,db=debug
#   log::configure --level trace
#   log::info 'not shown'
#   log::debug -n db.pool 'opened a connection'
#   shout() { echo "$1! $3"; }
#   log::configure --force --format shout
#   log::warn 'low on disk'
# Output:
#   debug: db.pool: opened a connection
#   warn! low on disk
log::configure() {
  local __std_force='' __std_levels='' __std_format=$__std_log__format __std_filter=$__std_log__filter
  local __std_dry_run=$__std_log__dry_run
  while (($#)); do
    case $1:${2+value} in
      --force:*) __std_force=1 ;;
      --dry-run:*) __std_dry_run=1 ;;
      --no-dry-run:*) __std_dry_run='' ;;
      --level:value) __std_log_read_levels "$2" && __std_levels=$2 && shift || return ;;
      --format:value) __std_log_check_format "$2" && __std_format=$2 && shift || return ;;
      --filter:value) __std_log_check_filter "$2" && __std_filter=$2 && shift || return ;;
      *) __std_usage '[--force] [--level LEVELS] [--format FORMAT] [--filter FUNCTION] [--dry-run|--no-dry-run]' || return ;;
    esac
    shift
  done
  [[ -z $__std_log__configured || $__std_force ]] || return 0
  __std_log__configured=1 __std_log__filter=$__std_filter
  __std_log__format=${__std_log__user_format:-$__std_format}
  __std_log__dry_run=${__std_log__user_dry_run:-$__std_dry_run}
  [[ -z $__std_levels || $__std_log__user_levels ]] || __std_log_read_levels "$__std_levels" apply
  log::flush
}

# __std_log_read_levels LEVELS [apply]
__std_log_read_levels() {
  local __std_rest=$1, __std_item __std_level __std_default=$__std_log__level __std_names=() __std_levels=()
  while [[ $__std_rest ]]; do
    __std_item=${__std_rest%%,*} __std_rest=${__std_rest#*,}
    __std_log_number "${__std_item##*=}" || return
    if [[ $__std_item == *=* ]]; then
      __std_names+=("${__std_item%=*}")
      __std_levels+=("$__std_level")
    else
      __std_default=$__std_level
    fi
  done
  (($# == 2)) || return 0
  __std_log__level=$__std_default
  __std_values __std_log__namespaces __std_names
  __std_values __std_log__namespace_levels __std_levels
  __std_log_find_lowest
}

# __std_log_number NAME: sets __std_level.
__std_log_number() {
  for __std_level in 0 1 2 3 4 5 6 7; do
    [ "${__std_log__names[__std_level]}" != "$1" ] || return 0
  done
  __std_fail 2 "'$1' is not a level: use trace, debug, info, notice, warn, error, critical or off"
}

__std_log_check_format() {
  [ "$1" = plain ] || [ "$1" = long ] || [ "$1" = json ] || declare -F -- "$1" >/dev/null ||
    __std_fail 2 "'$1' is not a format: use plain, long, json or a function"
}

__std_log_check_filter() {
  [[ -z $1 ]] || declare -F -- "$1" >/dev/null || __std_fail 2 "'$1' is not a function"
}

__std_log_find_lowest() {
  __std_log__lowest=$__std_log__level
  __std_spread __std_log__namespace_levels __std_log_lower
  __std_spread __std_log__sink_levels __std_log_lower
  [[ -z $__std_log__buffering ]] || __std_log__lowest=0
}

__std_log_lower() {
  while (($#)); do
    if [[ $1 ]] && (($1 < __std_log__lowest)); then __std_log__lowest=$1; fi
    shift
  done
}

# Sets __std_threshold to the level of __std_namespace: that of its longest prefix that has one.
__std_log_threshold() {
  local __std_index __std_prefix __std_longest=0
  __std_threshold=$__std_log__level
  for ((__std_index = 0; __std_index < ${#__std_log__namespaces[@]}; __std_index++)); do
    __std_prefix=${__std_log__namespaces[__std_index]}.
    if ((${#__std_prefix} >= __std_longest)) && [ "${__std_namespace:0:${#__std_prefix}}" = "$__std_prefix" ] ||
      [ "$__std_namespace." = "$__std_prefix" ]; then
      __std_threshold=${__std_log__namespace_levels[__std_index]} __std_longest=${#__std_prefix}
    fi
  done
}

## log::enabled [-n NAMESPACE] LEVEL
# Succeeds if a message at LEVEL would go anywhere. Use it to skip costly work that only a message needs.
#
# Example:
#   if log::enabled debug; then log::debug "$(du -sh /)"; else echo 'skipped'; fi
# Output:
#   skipped
log::enabled() {
  local __std_level __std_namespace=''
  if (($# == 3)) && [ "$1" = -n ]; then
    __std_namespace=$2
    shift 2
  else
    __std_log_namespace_of "${BASH_SOURCE[1]-}"
  fi
  (($# == 1)) || __std_usage '[-n NAMESPACE] LEVEL' || return
  __std_log_number "$1" || return
  ((__std_level < 7)) && { [[ $__std_log__buffering ]] || __std_log_wanted; }
}

## log::namespace NAME
# Gives NAME to all messages logged from the calling file. A module calls it once, at its top.
#
# Example:
#   echo 'log::namespace db; connect() { log::info connected; }' > db.sh
#   import db
#   connect
#   log::info 'ready'
# Output:
#   info: db: connected
#   info: ready
log::namespace() {
  (($# == 1)) || __std_usage 'NAME' || return
  __std_log__files+=("${BASH_SOURCE[1]-}")
  __std_log__file_namespaces+=("$1")
}

# __std_log_namespace_of FILE: sets __std_namespace, if the file has one.
__std_log_namespace_of() {
  local __std_index
  for ((__std_index = 0; __std_index < ${#__std_log__files[@]}; __std_index++)); do
    [ "${__std_log__files[__std_index]}" != "$1" ] || __std_namespace=${__std_log__file_namespaces[__std_index]}
  done
}

## log::buffer
# Holds messages back until `log::configure`, which then treats them as it does later ones. So what is logged
# before the command line is read still obeys `--verbose`. If the script ends first, they are written then.
#
# Example:
#   log::buffer
#   log::debug 'looking for a config file'
#   echo 'reading the arguments'
#   log::configure --level debug
# Output:
#   reading the arguments
#   debug: looking for a config file
log::buffer() {
  [[ -z $__std_log__buffering$__std_log__configured ]] || return 0
  error::on_exit -v __std_log__buffering log::flush
  __std_log__buffer_owner=${BASHPID-$BASH_SUBSHELL} __std_log__lowest=0 # bashlab: guarded 4.0
}

# A subshell cannot add to its parent's buffer, so it writes at once.
__std_log_owns_buffer() {
  [ "${BASHPID-$BASH_SUBSHELL}" = "$__std_log__buffer_owner" ] # bashlab: guarded 4.0
}

__std_log_hold() {
  if __std_log_owns_buffer; then
    __std_log_stamp
    __std_log__held+=("$__std_level" "$__std_namespace" "$__std_text" "$__std_time")
  else
    __std_log_deliver
  fi
}

## log::flush
# Writes the messages that `log::buffer` held, and stops holding.
#
# Example:
#   log::buffer
#   log::info 'first'
#   echo 'second'
#   log::flush
# Output:
#   second
#   info: first
log::flush() {
  [[ $__std_log__buffering ]] || return 0
  local __std_handler=$__std_log__buffering
  __std_log__buffering=''
  __std_log_find_lowest
  if __std_log_owns_buffer; then
    error::cancel "$__std_handler" 2>/dev/null || :
    __std_spread __std_log__held __std_log_release
  fi
  __std_log__held=()
}

__std_log_release() {
  local __std_level __std_namespace __std_text __std_time
  while (($#)); do
    __std_level=$1 __std_namespace=$2 __std_text=$3 __std_time=$4
    __std_log_deliver
    shift 4
  done
}

# A wrong value in the environment is reported and ignored: it must not stop the script.
__std_log__user_levels='' __std_log__user_format='' __std_log__user_dry_run=''
if [[ ${STD_LOG_LEVEL-} ]] && __std_log_read_levels "$STD_LOG_LEVEL" apply; then __std_log__user_levels=1; fi
if [[ ${STD_LOG_FORMAT-} ]] && __std_log_check_format "$STD_LOG_FORMAT"; then
  __std_log__user_format=$STD_LOG_FORMAT __std_log__format=$STD_LOG_FORMAT
fi
if [[ ${STD_DRY_RUN:-0} != 0 ]]; then __std_log__user_dry_run=1 __std_log__dry_run=1; fi
