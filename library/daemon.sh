## daemon
# Runs a script or a function in the background, under a NAME, and stops it again.
#
# Each has a pid file and a log in `STD_DAEMON_HOME`, by default `std/daemons` in `XDG_STATE_HOME` or `~/.local/state`. The
# pid file also says when its process began. So after a crash or a reboot it blocks no start, and another process that got
# the same number is never taken for the daemon.

import ./fs
import ./daemon/loop

# __std_daemon_open NAME: sets __std_base to the path of its files, without their endings.
__std_daemon_open() {
  local __std_path=${STD_DAEMON_HOME-}
  [[ $1 && $1 != [.-]* && $1 != *[!abcdefghijklmnopqrstuvwxyz_.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-]* ]] ||
    __std_fail 2 "'$1' is not a name for a daemon" || return
  [[ $__std_path${XDG_STATE_HOME-}${HOME-} ]] || __std_fail 1 'set STD_DAEMON_HOME or HOME' || return
  __std_fs_absolute "${__std_path:-${XDG_STATE_HOME:-$HOME/.local/state}/std/daemons}"
  __std_base=$__std_path/$1
}

# __std_daemon_birth PID: sets __std_birth to when it began. Fails if it has ended, also if it is still a zombie.
__std_daemon_birth() {
  local __std_facts='' __std_boot='' __std_parts
  if [[ -d /proc/self/task ]]; then
    { IFS='' read -r __std_facts <"/proc/$1/stat"; } 2>/dev/null || return 1
    { IFS='' read -r __std_boot </proc/sys/kernel/random/boot_id; } 2>/dev/null || :
    __std_fields __std_parts ' ' "${__std_facts##*) }"
    __std_facts="${__std_parts[0]} $__std_boot ${__std_parts[19]}"
  else
    __std_facts=$(LC_ALL=C TZ=UTC0 command ps -o state= -o lstart= -p "$1") || return 1
  fi
  __std_birth=${__std_facts#"${__std_facts%% *}"}
  __std_birth=${__std_birth// /}
  [ "${__std_facts#Z}" = "$__std_facts" ]
}

# Sets __std_running to the daemon's process, or fails.
__std_daemon_find() {
  local __std_noted __std_birth
  { IFS=' ' read -r __std_running __std_noted <"$__std_base.pid"; } 2>/dev/null &&
    __std_integer __std_running "$__std_running" 2>/dev/null && ((__std_running > 1)) &&
    __std_daemon_birth "$__std_running" && [ "$__std_birth" = "$__std_noted" ]
}

# __std_daemon_locked NAME COMMAND...: two calls at once must not both start it.
__std_daemon_locked() {
  local __std_base __std_name=$1
  __std_daemon_open "$1" && command mkdir -p "${__std_base%/*}" || return
  shift
  fs::with_lock "$__std_base.lock" "$@" || return
}

## daemon::start NAME COMMAND [ARGUMENT...]
# Starts COMMAND in a process group of its own, with no input, and with its output added to the log. It outlives this script.
# If NAME is running already, nothing is started. The status is 1 if COMMAND ends at once.
#
# Example:
#   daemon::start nap sleep 60
#   daemon::status nap
#   daemon::stop nap
# Output:
#   running
daemon::start() {
  (($# >= 2)) || __std_usage 'NAME COMMAND [ARGUMENT...]' || return
  local __std_name=$1
  shift
  __std_daemon_locked "$__std_name" __std_daemon_start "$@"
}

__std_daemon_start() {
  local __std_running __std_child
  if __std_daemon_find; then return 0; fi
  type -t -- "$1" >/dev/null || __std_fail 1 "there is no command '$1'" || return
  command rm -f "$__std_base.pid" && : >>"$__std_base.log" || return
  __std_child=$(
    set -m
    (__std_daemon_become "$@") </dev/null >>"$__std_base.log" 2>&1 &
    echo "$!"
  )
  until [[ -s $__std_base.pid ]] || ! kill -0 "$__std_child" 2>/dev/null; do command sleep 0.05; done
  command sleep 0.2
  __std_daemon_find || __std_fail 1 "$__std_name ended at once: see $__std_base.log"
}

# The daemon writes its own pid file, so it is never left without one when the starting script is killed.
__std_daemon_become() {
  local __std_pid __std_birth
  set +m
  __std_error_pid
  __std_daemon_birth "$__std_pid" && printf '%s %s\n' "$__std_pid" "$__std_birth" >|"$__std_base.pid" || exit
  # Only `builtin eval` brings `set -e` back to work on the left of `||`.
  if [ "$(type -t -- "$1")" = file ]; then exec "$@"; else builtin eval '"$@"'; fi
}

## daemon::stop [--timeout DURATION] NAME
# Sends the daemon `TERM`, and waits for it to end. After DURATION, or 10 s, it is killed. What it left running in its process
# group is killed too. A daemon that is not running is no error.
#
# Example:
#   daemon::start nap sleep 60
#   daemon::stop nap
#   daemon::status nap || :
# Output:
#   stopped
daemon::stop() {
  local __std_milliseconds=10000
  if (($# == 3)) && [ "$1" = --timeout ]; then __std_time_read_duration "$2" && shift 2 || return; fi
  (($# == 1)) || __std_usage '[--timeout DURATION] NAME' || return
  __std_daemon_locked "$1" __std_daemon_stop "$__std_milliseconds"
}

__std_daemon_stop() {
  local __std_running __std_left=$1 __std_group
  if __std_daemon_find; then
    __std_group=-$__std_running
    kill -TERM "$__std_running" || return
    while __std_daemon_find && ((__std_left > 0)); do command sleep 0.1 && __std_left=$((__std_left - 100)); done
    kill -KILL -- "$__std_group" 2>/dev/null || :
    for ((__std_left = 50; __std_left > 0; __std_left--)); do
      __std_daemon_find || break
      command sleep 0.1
    done
    ((__std_left)) || __std_fail 1 "$__std_name does not end, even when it is killed" || return
  fi
  command rm -f "$__std_base.pid"
}

## daemon::restart NAME COMMAND [ARGUMENT...]
# Stops the daemon if it is running, and starts it.
#
# Example:
#   daemon::start nap sleep 60 && daemon::pid -v before nap
#   daemon::restart nap sleep 60 && daemon::pid -v after nap
#   ((before == after)) || echo 'a new process'
#   daemon::stop nap
# Output:
#   a new process
daemon::restart() {
  (($# >= 2)) || __std_usage 'NAME COMMAND [ARGUMENT...]' || return
  daemon::stop "$1" && daemon::start "$@"
}

## daemon::status [-v NAME] DAEMON
# `running`, `stopped`, or `dead` for one that ended without being stopped. It succeeds only for the first.
#
# Example:
#   daemon::status never-started || echo "status $?"
# Output:
#   stopped
#   status 1
daemon::status() {
  local __std_out __std_skip __std_base __std_running __std_state=stopped
  __std_parse 1 1 DAEMON "$@" || return
  shift "$__std_skip"
  __std_daemon_open "$1" || return
  if __std_daemon_find; then __std_state=running; elif [[ -e $__std_base.pid ]]; then __std_state=dead; fi
  __std_return "$__std_state" && [ "$__std_state" = running ]
}

## daemon::pid [-v NAME] DAEMON
# The number of its process, to send it a signal. If it is not running, this fails quietly.
#
# Example:
#   daemon::start nap sleep 60
#   daemon::pid -v pid nap && kill -0 "$pid" && echo 'it is there'
#   daemon::stop nap
# Output:
#   it is there
daemon::pid() {
  local __std_out __std_skip __std_base __std_running
  __std_parse 1 1 DAEMON "$@" || return
  shift "$__std_skip"
  __std_daemon_open "$1" || return
  __std_daemon_find && __std_return "$__std_running"
}

## daemon::log [-v NAME] DAEMON
# The path of its log.
#
# Example:
#   STD_DAEMON_HOME=/run/shop daemon::log mailer
# Output:
#   /run/shop/mailer.log
daemon::log() {
  local __std_out __std_skip __std_base
  __std_parse 1 1 DAEMON "$@" || return
  shift "$__std_skip"
  __std_daemon_open "$1" && __std_return "$__std_base.log"
}
