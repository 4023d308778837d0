# Commands that may hang, or fail for a while.

## time::timeout [--kill-after DURATION] DURATION COMMAND [ARGUMENT...]
# Runs COMMAND, which may be a function, and returns its status, or 124 if the time runs out. Then it and
# all that it started get `TERM`, and what is left after `--kill-after` (2 s) gets `KILL`.
#
# It needs no `timeout` program. COMMAND runs in a subshell, in the background, so it cannot read the terminal.
#
# Example:
#   slow() { sleep 60; echo 'finished'; }
#   time::timeout 0.2 slow || echo "status $?"
#   time::timeout 1m echo 'in time'
# Output:
#   status 124
#   in time
time::timeout() {
  local __std_milliseconds __std_seconds __std_grace=2000
  if (($# >= 2)) && [ "$1" = --kill-after ]; then
    __std_time_read_duration "$2" || return
    __std_grace=$__std_milliseconds
    shift 2
  fi
  (($# >= 2)) || __std_usage '[--kill-after DURATION] DURATION COMMAND [ARGUMENT...]' || return
  __std_time_read_duration "$1" || return
  __std_time_in_seconds "$__std_milliseconds"
  shift
  (__std_time_supervise "$@") || return
}

# Job control gives the command and the alarm clock a process group each, so one `kill` reaches all of either.
__std_time_supervise() {
  local __std_pid __std_job __std_alarm='' __std_status=0 __std_errexit=+e
  __std_error_pid
  [ "${-#*e}" = "$-" ] || __std_errexit=-e
  set +e
  trap - ERR
  set -m 2>/dev/null
  (set +m "$__std_errexit" && builtin eval '"$@"') <&0 &
  __std_job=$!
  trap '__std_time_stop; exit 124' ALRM
  trap '__std_time_stop; exit 129' HUP
  # Bash ends a script at Ctrl-C only if the child that it waits for died of that signal.
  trap '__std_time_stop; trap - INT; kill -INT "$__std_pid"; exit 130' INT
  trap '__std_time_stop; exit 143' TERM
  (set +m && command sleep "$__std_seconds" && kill -ALRM "$__std_pid") </dev/null >/dev/null 2>&1 &
  __std_alarm=$!
  set +m
  # From here on, stderr would only get bash's notices about killed jobs.
  exec 2>/dev/null
  wait "$__std_job"
  __std_status=$?
  trap '' ALRM
  kill -KILL -- "-$__std_alarm"
  exit "$__std_status"
}

__std_time_stop() {
  trap '' ALRM HUP INT TERM
  exec 2>/dev/null
  [[ -z $__std_alarm ]] || kill -KILL -- "-$__std_alarm"
  kill -TERM -- "-$__std_job"
  kill -CONT -- "-$__std_job"
  while ((__std_grace > 0)) && kill -0 -- "-$__std_job"; do
    command sleep 0.05
    __std_grace=$((__std_grace - 50))
  done
  kill -KILL -- "-$__std_job"
}

## time::retry [--times N] [--delay DURATION] [--backoff FACTOR] [--max-delay DURATION] COMMAND [ARGUMENT...]
# Runs COMMAND until it succeeds, at most N times (3), and returns its last status. It waits `--delay` (1 s)
# after the first failure, and FACTOR (2) times longer after each next one, up to `--max-delay` (1 m).
# As in an `if`, `set -e` does not hold inside COMMAND: put `error::try` before it for that.
#
# Example:
#   tries=0
#   connect() { tries=$((tries + 1)); echo "try $tries"; ((tries == 3)); }
#   time::retry --times 5 --delay 10ms connect
# Output:
#   try 1
#   try 2
#   try 3
time::retry() {
  local __std_times=3 __std_delay=1000 __std_factor=2 __std_longest=60000 __std_milliseconds __std_seconds __std_status
  while (($# >= 2)); do
    case $1 in
      --times) __std_integer __std_times "$2" ;;
      --backoff) __std_integer __std_factor "$2" ;;
      --delay) __std_time_read_duration "$2" && __std_delay=$__std_milliseconds ;;
      --max-delay) __std_time_read_duration "$2" && __std_longest=$__std_milliseconds ;;
      *) break ;;
    esac || return
    shift 2
  done
  [[ ${1--} != -* ]] ||
    __std_usage '[--times N] [--delay DURATION] [--backoff FACTOR] [--max-delay DURATION] COMMAND [ARGUMENT...]' || return
  ((__std_times >= 1 && __std_factor >= 1)) || __std_fail 2 '--times and --backoff must be at least 1' || return
  until "$@"; do
    __std_status=$?
    ((--__std_times)) || return "$__std_status"
    ((__std_delay <= __std_longest)) || __std_delay=$__std_longest
    __std_time_in_seconds "$__std_delay"
    ((__std_delay == 0)) || command sleep "$__std_seconds"
    __std_delay=$((__std_delay * __std_factor))
  done
}
