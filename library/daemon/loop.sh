# The daemon's own side: a loop that a signal never cuts off in mid-turn.

## daemon::loop [--every DURATION] [--reload FUNCTION] COMMAND [ARGUMENT...]
# Runs COMMAND again and again, with a pause of DURATION, or 1 s, after each turn. Signals are taken between turns, and end
# the pause: `TERM` and `INT` end the loop with status 0, and `HUP` runs FUNCTION. A turn that fails ends the loop with its status.
#
# Example:
#   turn() { echo 'turn begins'; kill -TERM "$$"; echo 'turn ends'; }
#   daemon::loop --every 1h turn
#   echo 'stopped in good order'
# Output:
#   turn begins
#   turn ends
#   stopped in good order
daemon::loop() {
  local __std_milliseconds=1000 __std_reload=: __std_seconds __std_status=0 __std_id
  local __std_daemon__stop='' __std_daemon__reload='' __std_daemon__pause='' __std_daemon__id __std_ids=()
  while (($# > 2)); do
    case $1 in
      --every) __std_time_read_duration "$2" || return ;;
      --reload) __std_reload=$2 ;;
      *) break ;;
    esac
    shift 2
  done
  (($#)) && [ "${1#--}" = "$1" ] || __std_usage '[--every DURATION] [--reload FUNCTION] COMMAND [ARGUMENT...]' || return
  __std_time_in_seconds "$__std_milliseconds"
  for __std_id in TERM:stop INT:stop HUP:reload; do
    error::on_signal -v __std_daemon__id "${__std_id%:*}" __std_daemon_note "${__std_id#*:}"
    __std_ids+=("$__std_daemon__id")
  done
  while [[ -z $__std_daemon__stop ]] && ((__std_status == 0)); do
    # No `||` here: it would turn `set -e` off inside the turn.
    if [[ $__std_daemon__reload ]]; then
      __std_daemon__reload=''
      "$__std_reload"
      __std_status=$?
    else
      "$@"
      __std_status=$?
      ((__std_status)) || __std_daemon_pause
    fi
  done
  for __std_id in "${__std_ids[@]}"; do error::cancel "$__std_id"; done
  return "$__std_status"
}

__std_daemon_note() {
  printf -v "__std_daemon__$1" 1
  [[ -z $__std_daemon__pause ]] || kill -KILL "$__std_daemon__pause" 2>/dev/null
}

# A trap waits for a command in the foreground, but interrupts `wait`. The second test catches a signal that came just before it.
__std_daemon_pause() {
  [[ -z $__std_daemon__stop$__std_daemon__reload ]] || return 0
  sleep "$__std_seconds" &
  __std_daemon__pause=$!
  {
    [[ $__std_daemon__stop$__std_daemon__reload ]] || wait "$__std_daemon__pause" || :
    if [[ $__std_daemon__stop$__std_daemon__reload ]]; then
      kill -KILL "$__std_daemon__pause" || :
      wait "$__std_daemon__pause" || :
    fi
  } 2>/dev/null
  __std_daemon__pause=''
}
