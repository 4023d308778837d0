## log
# Messages at seven levels, to stderr or anywhere else, as text or JSON.
#
# The levels are `trace`, `debug`, `info`, `notice`, `warn`, `error` and `critical`. With no configuration,
# `info` and above go to stderr. Users can change that with `STD_LOG_LEVEL`, `STD_LOG_FORMAT` and
# `STD_DRY_RUN=1`, which are read when the module loads and win over `log::configure`.
#
# A logging call succeeds even if its message cannot be written, and a disabled one starts no process.

import ./error
import ./internal/text
import ./time/clock
import ./ui/color
import ./log/sinks
import ./log/configure
import ./log/formats

## log::trace [-n NAMESPACE] FORMAT [ARGUMENT...]
# Logs each step of the work. See `log::info`.
#
# Example:
#   log::configure --level trace
#   log::trace 'reading line %d' 12
# Output:
#   trace: reading line 12
log::trace() {
  ((__std_log__lowest > 0)) || __std_log_write 0 "$@"
}

## log::debug [-n NAMESPACE] FORMAT [ARGUMENT...]
# Logs what helps to find a fault. See `log::info`.
#
# Example:
#   log::debug 'not shown'
#   log::configure --level debug
#   log::debug 'the cache is in %s' /var/cache
# Output:
#   debug: the cache is in /var/cache
log::debug() {
  ((__std_log__lowest > 1)) || __std_log_write 1 "$@"
}

## log::info [-n NAMESPACE] FORMAT [ARGUMENT...]
# Logs progress. FORMAT is a `printf` format only when arguments follow it, so `log::info "$text"` is
# safe with any text. A NAMESPACE such as `db.pool` is shown with the message, and can have its own level.
#
# Example:
#   log::info 'copied %d files' 3
#   log::info '100% done'
#   log::info -n db 'connected'
# Output:
#   info: copied 3 files
#   info: 100% done
#   info: db: connected
log::info() {
  ((__std_log__lowest > 2)) || __std_log_write 2 "$@"
}

## log::notice [-n NAMESPACE] FORMAT [ARGUMENT...]
# Logs what is normal but worth noting. See `log::info`.
#
# Example:
#   log::notice 'version %s is live' 2.1
# Output:
#   notice: version 2.1 is live
log::notice() {
  ((__std_log__lowest > 3)) || __std_log_write 3 "$@"
}

## log::warn [-n NAMESPACE] FORMAT [ARGUMENT...]
# Logs what may become a problem. See `log::info`.
#
# Example:
#   log::warn 'the disk is %d%% full' 91
# Output:
#   warn: the disk is 91% full
log::warn() {
  ((__std_log__lowest > 4)) || __std_log_write 4 "$@"
}

## log::error [-n NAMESPACE] FORMAT [ARGUMENT...]
# Logs a failure. See `log::info`.
#
# Example:
#   log::error 'cannot reach %s' alpha
# Output:
#   error: cannot reach alpha
log::error() {
  ((__std_log__lowest > 5)) || __std_log_write 5 "$@"
}

## log::critical [-n NAMESPACE] FORMAT [ARGUMENT...]
# Logs a failure that the script cannot get past. It does not exit. See `log::info`.
#
# Example:
#   log::critical 'the backup is damaged'
# Output:
#   critical: the backup is damaged
log::critical() {
  ((__std_log__lowest > 6)) || __std_log_write 6 "$@"
}

## log::run COMMAND [ARGUMENT...]
# Logs a command at `info`, runs it, and returns its status. In a dry run it is only logged.
#
# Example:
#   log::run mkdir 'new folder'
#   log::configure --dry-run
#   log::run rmdir 'new folder'
#   ls -d new*
# Output:
#   info: running: mkdir 'new folder'
#   info: would run: rmdir 'new folder'
#   new folder
log::run() {
  (($#)) || __std_usage 'COMMAND [ARGUMENT...]' || return
  ((__std_log__lowest > 2)) || __std_log_announce "$@"
  [[ $__std_log__dry_run ]] || "$@"
}

# Secrets are masked first, since quoting could change how they are spelt.
__std_log_announce() {
  local __std_text __std_words=() __std_command __std_verb=running __std_namespace=''
  for __std_text in "$@"; do
    __std_log_hide_secrets
    __std_words+=("$__std_text")
  done
  __std_error_show_command "${__std_words[@]}"
  [[ -z $__std_log__dry_run ]] || __std_verb='would run'
  __std_log_namespace_of "${BASH_SOURCE[2]-}"
  __std_log_write 2 -n "$__std_namespace" "$__std_verb: $__std_command"
}

## log::mask SECRET...
# Shows each SECRET as `***` in all messages from now on, before any filter, formatter or sink sees them.
#
# Example:
#   token=s3cr3t
#   log::mask "$token"
#   log::info 'calling https://ci:%s@example.org' "$token"
# Output:
#   info: calling https://ci:***@example.org
log::mask() {
  local __std_secret __std_index
  for __std_secret in "$@"; do
    [[ $__std_secret ]] || continue
    # Longest first, or a secret that holds another would be left partly readable.
    for ((__std_index = ${#__std_log__secrets[@]}; __std_index > 0; __std_index--)); do
      ((${#__std_log__secrets[__std_index - 1]} < ${#__std_secret})) || break
      __std_log__secrets[__std_index]=${__std_log__secrets[__std_index - 1]}
    done
    __std_log__secrets[__std_index]=$__std_secret
  done
}
__std_log__secrets=()

__std_log_hide_secrets() {
  ((${#__std_log__secrets[@]})) || return 0
  local __std_secret
  for __std_secret in "${__std_log__secrets[@]}"; do __std_bytewise __std_text_replace "$__std_secret" '***'; done
}

# __std_log_write LEVEL [-n NAMESPACE] FORMAT [ARGUMENT...]
__std_log_write() {
  local __std_level=$1 __std_namespace='' __std_text='' __std_time=''
  shift
  if (($# >= 3)) && [ "$1" = -n ]; then
    __std_namespace=$2
    shift 2
  else
    __std_log_namespace_of "${BASH_SOURCE[2]-}"
  fi
  (($#)) || __std_usage '[-n NAMESPACE] FORMAT [ARGUMENT...]' || return
  [[ $__std_log__buffering ]] || __std_log_wanted || return 0
  # shellcheck disable=SC2059
  if (($# == 1)); then __std_text=$1; else printf -v __std_text -- "$@" || :; fi
  if [[ $__std_log__buffering ]]; then __std_log_hold; else __std_log_deliver; fi
}
