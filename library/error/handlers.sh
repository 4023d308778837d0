# Stacked exit and signal handlers. Handler N has its event in __std_error__events[N], and its command in
# the array __std_error__handlerN. They belong to one process: a subshell starts with none.

__std_error__owner=''
__std_error__last_id=0

## error::on_exit [-v ID] COMMAND [ARGUMENT...]
# Runs COMMAND when the script ends: by itself, by `exit`, by a failure or by a signal. Handlers run newest
# first, then any `EXIT` trap that was there before them. Each finds the script's status in `$?`, and all
# run even if one fails or exits. One added in a subshell runs when that subshell ends. (Before
# bash 5.1, a function in a pipeline or before `&` needs `( )` around it for that.)
#
# A later `trap ... EXIT` of your own replaces them all. ID is for `error::cancel`.
#
# Example:
#   report() { echo "ended with status $?"; }
#   error::on_exit report
#   error::on_exit echo 'unmounting'
#   echo 'working'
# Output:
#   working
#   unmounting
#   ended with status 0
error::on_exit() {
  local __std_out __std_skip
  __std_parse 1 '' 'COMMAND [ARGUMENT...]' "$@" || return
  shift "$__std_skip"
  __std_error_add EXIT "$@"
}

## error::on_signal [-v ID] SIGNAL COMMAND [ARGUMENT...]
# Runs COMMAND each time SIGNAL (`INT`, `SIGINT` or `2`) arrives. Handlers run newest first, then any trap
# that was there before them. As with `trap`, the script then carries on, unless a handler exits.
#
# Example:
#   error::on_signal USR1 echo 'reopening the log'
#   error::on_signal USR1 echo 'reloading'
#   kill -USR1 "$$"
#   echo 'still running'
# Output:
#   reloading
#   reopening the log
#   still running
error::on_signal() {
  local __std_out __std_skip __std_signal
  __std_parse 2 '' 'SIGNAL COMMAND [ARGUMENT...]' "$@" || return
  shift "$__std_skip"
  # `kill -l` turns a name into a number and a number into a name.
  __std_signal=$(kill -l "${1#SIG}" 2>/dev/null) || __std_signal=''
  case $__std_signal in [0123456789]*) __std_signal=$(kill -l "$__std_signal") ;; esac
  case $1:$__std_signal in
    -* | *: | *:KILL | *:STOP | *:EXIT | *:T | *:ERR | *:DEBUG | *:RETURN)
      __std_fail 2 "'$1' is not a signal that can be handled"
      return
      ;;
  esac
  shift
  __std_error_add "$__std_signal" "$@"
}

## error::cancel ID
# Takes a handler away. When an event's last one goes, its trap is as it was before the first.
#
# Example:
#   error::on_exit -v rollback echo 'rolling back'
#   echo 'migrated'
#   error::cancel "$rollback"
# Output:
#   migrated
error::cancel() {
  (($# == 1)) || __std_usage 'ID' || return
  local __std_id __std_event __std_other __std_earlier
  __std_integer __std_id "$1" || return
  __std_error_claim
  if ((__std_id <= 0)) || [[ -z ${__std_error__events[__std_id]-} ]]; then
    __std_fail 1 "there is no handler $1"
    return
  fi
  __std_event=${__std_error__events[__std_id]}
  unset '__std_error__events[__std_id]' "__std_error__handler$__std_id"
  for __std_other in "${__std_error__events[@]}"; do
    [ "$__std_other" != "$__std_event" ] || return 0
  done
  # The script may have set a trap of its own meanwhile, and that is then the one to keep.
  __std_error_install "$__std_event"
  __std_earlier=__std_error__earlier_${__std_event//[+-]/_}
  # shellcheck disable=SC2064
  trap -- "${!__std_earlier}" "$__std_event"
}

# Sets __std_pid to the current process, which in a subshell is not $$.
if ((__std_bash >= 400)); then
  # bashlab: guarded 4.0
  __std_error_pid() { __std_pid=$BASHPID; }
else
  __std_error_pid() { __std_pid=$(exec /bin/sh -c 'echo "$PPID"'); }
fi

# Forgets what was inherited from a parent shell.
__std_error_claim() {
  local __std_pid
  __std_error_pid
  [ "$__std_error__owner" != "$__std_pid" ] || return 0
  __std_error__owner=$__std_pid __std_error__exiting=''
  __std_error__events=('')
  # A subshell lists its parent's traps, which are not in force, until it changes one.
  trap - KILL
}

# __std_error_add EVENT COMMAND...
__std_error_add() {
  local __std_event=$1 __std_id=$((__std_error__last_id + 1))
  shift
  __std_error_claim
  [[ $__std_event == EXIT && $__std_error__exiting ]] || __std_error_install "$__std_event"
  __std_error__last_id=$__std_id
  __std_error__events[__std_id]=$__std_event
  eval "__std_error__handler$__std_id=(\"\$@\")"
  [[ -z $__std_out ]] || __std_return "$__std_id"
}

# Sets our trap for an event, and keeps the one it replaces (`-` for none).
__std_error_install() {
  local __std_event=$1 __std_ours="__std_error_dispatch $1 \"\$?\""
  # `trap -p` prints a command, quoted to be read back: trap -- ACTION EVENT
  eval "set -- $(trap -p "$1")"
  [ "${3-}" != "$__std_ours" ] || return 0
  eval "__std_error__earlier_${__std_event//[+-]/_}=\${3--}"
  # shellcheck disable=SC2064
  trap "$__std_ours" "$__std_event"
}

# __std_error_dispatch EVENT STATUS
__std_error_dispatch() {
  if [ "$1" = EXIT ]; then
    __std_error__exiting=$BASH_SUBSHELL
    set +e
    # Bash leaves the EXIT trap at once when a handler exits, and would skip the rest of the clean-up.
    # POSIX mode refuses a function of this name.
    [[ -o posix ]] || eval 'exit() { __std_error_exit_in_handler "${1-$?}"; }'
    __std_error_finish "$2"
    return 0
  fi
  local __std_id
  for ((__std_id = __std_error__last_id; __std_id > 0; __std_id--)); do
    if [ "${__std_error__events[__std_id]-}" = "$1" ]; then __std_error_call "$2" "$__std_id"; fi
  done
  __std_error_call_earlier "$2" "$1"
}

__std_error_exit_in_handler() {
  local __std_pid
  __std_error_pid
  if [ "$__std_pid" = "$__std_error__owner" ] && [[ $__std_error__exiting ]]; then __std_error_finish "$1"; fi
  builtin exit "$1"
}

# Each handler is taken off before it runs, and may add or cancel others.
__std_error_finish() {
  local __std_id __std_newest
  while :; do
    __std_newest=''
    for __std_id in "${!__std_error__events[@]}"; do
      if [ "${__std_error__events[__std_id]}" = EXIT ]; then __std_newest=$__std_id; fi
    done
    [[ $__std_newest ]] || break
    unset '__std_error__events[__std_newest]'
    __std_error_call "$1" "$__std_newest"
  done
  __std_error__exiting=''
  __std_error_call_earlier "$1" EXIT
}

# __std_error_call STATUS ID. Either branch starts with STATUS in `$?`.
__std_error_call() {
  local __std_handler
  __std_values __std_handler "__std_error__handler$2"
  if __std_error_set_status "$1"; then "${__std_handler[@]}" || :; else "${__std_handler[@]}" || :; fi
}

# __std_error_call_earlier STATUS EVENT
__std_error_call_earlier() {
  local __std_action=__std_error__earlier_${2//[+-]/_}
  __std_action=${!__std_action}
  # A trap that was chained to ours would call this again.
  [ "$__std_action" != - ] && [[ $__std_action != *__std_error_dispatch* || -z ${__std_error__chained-} ]] || return 0
  local __std_error__chained=1
  if __std_error_set_status "$1"; then eval "$__std_action" || :; else eval "$__std_action" || :; fi
}

__std_error_set_status() {
  return "$1"
}
