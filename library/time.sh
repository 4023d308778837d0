## time
# Timestamps, durations, time limits and retries. A point in time is a number of seconds since 1970.
# A DURATION is a number of seconds, or parts with the units `d`, `h`, `m`, `s` and `ms`: `90`, `0.5`, `1h30m`.

import ./error
import ./time/clock
import ./time/duration
import ./time/limits

## time::now [-v NAME] [--ms]
# The current time, in seconds or milliseconds. Before bash 5.0, milliseconds need a `date` that knows `%N`,
# and otherwise end in 000.
#
# Example:
#   time::now -v started
#   ((started > 1700000000)) && echo 'after 2023'
# Output:
#   after 2023
time::now() {
  local __std_out __std_skip __std_milliseconds
  __std_parse 0 1 '[--ms]' "$@" || return
  shift "$__std_skip"
  [ "${1---ms}" = --ms ] || __std_usage '[-v NAME] [--ms]' || return
  __std_time_milliseconds
  __std_return "$((__std_milliseconds / ($# ? 1 : 1000)))"
}

## time::format [-v NAME] [--utc] FORMAT [SECONDS]
# A time, or now, in a `strftime` format such as `%F %T`. It is in the zone of an exported `TZ`, or the system's.
#
# Example:
#   time::format --utc '%A %F, %H:%M' 1000000000
# Output:
#   Sunday 2001-09-09, 01:46
time::format() {
  local __std_out __std_skip __std_utc='' __std_seconds='' __std_text=''
  __std_parse 1 3 '[--utc] FORMAT [SECONDS]' "$@" || return
  shift "$__std_skip"
  if (($# > 1)) && [ "$1" = --utc ]; then
    __std_utc=1
    shift
  fi
  (($# <= 2)) || __std_usage '[-v NAME] [--utc] FORMAT [SECONDS]' || return
  (($# == 1)) || __std_integer __std_seconds "$2" || return
  [[ -z $1 ]] || __std_time_format __std_text "$1" "$__std_seconds" "$__std_utc" || return
  __std_return "$__std_text"
}

## time::iso [-v NAME] [SECONDS]
# A time, or now, as an ISO 8601 timestamp in UTC.
#
# Example:
#   time::iso 1000000000
# Output:
#   2001-09-09T01:46:40Z
time::iso() {
  local __std_out __std_skip __std_seconds='' __std_text
  __std_parse 0 1 '[SECONDS]' "$@" || return
  shift "$__std_skip"
  (($# == 0)) || __std_integer __std_seconds "$1" || return
  __std_time_format __std_text '%Y-%m-%dT%H:%M:%SZ' "$__std_seconds" utc || return
  __std_return "$__std_text"
}

## time::parse [-v NAME] TIMESTAMP
# The seconds of an ISO 8601 date, with or without a time. With no zone it is in UTC. It does not use `date`,
# so it is the same on Linux and macOS. A date that does not exist has status 1.
#
# Example:
#   time::parse 2001-09-09T03:46:40+02:00
#   time::parse 2023-02-29 || echo "status $?"
# Output:
#   1000000000
#   time::parse: '2023-02-29' is not a time such as 2024-12-31 or 2024-12-31T23:59:00Z
#   status 1
time::parse() {
  local __std_out __std_skip __std_days __std_seconds=0 __std_offset=0
  __std_parse 1 1 'TIMESTAMP' "$@" || return
  shift "$__std_skip"
  __std_time_read_date "${1:0:10}" && __std_time_read_clock "${1:10}" ||
    __std_fail 1 "'$1' is not a time such as 2024-12-31 or 2024-12-31T23:59:00Z" || return
  __std_return "$((__std_days * 86400 + __std_seconds - __std_offset))"
}

# Sets __std_days, counted from 1970.
__std_time_read_date() {
  [ "${1//[0123456789]/0}" = 0000-00-00 ] || return
  local __std_year=$((10#${1:0:4})) __std_month=$((10#${1:5:2})) __std_day=$((10#${1:8:2}))
  local __std_lengths=(0 31 28 31 30 31 30 31 31 30 31 30 31)
  if ((__std_year % 4 == 0 && (__std_year % 100 != 0 || __std_year % 400 == 0))); then __std_lengths[2]=29; fi
  ((__std_year >= 1 && __std_month <= 12)) && ((__std_day >= 1 && __std_day <= __std_lengths[__std_month])) || return
  __std_year=$((__std_year - 1))
  __std_days=$((__std_year * 365 + __std_year / 4 - __std_year / 100 + __std_year / 400 + __std_day - 719163))
  while ((--__std_month)); do __std_days=$((__std_days + __std_lengths[__std_month])); done
}

# Sets __std_seconds and __std_offset from what follows the date.
__std_time_read_clock() {
  [[ $1 ]] || return 0
  [[ $1 == [Tt\ ]* ]] || return
  local __std_clock=${1:1} __std_zone __std_fraction
  __std_clock=${__std_clock%%[Zz+-]*}
  __std_zone=${1:1+${#__std_clock}}
  if [[ $__std_clock == *:*:*.* ]]; then
    __std_fraction=${__std_clock#*.} __std_clock=${__std_clock%%.*}
    [[ $__std_fraction && $__std_fraction != *[!0123456789]* ]] || return
  fi
  case ${__std_zone//[0123456789]/0} in
    '' | [Zz]) __std_zone=+00:00 ;;
    [+-]00) __std_zone+=:00 ;;
    [+-]0000) __std_zone=${__std_zone:0:3}:${__std_zone:3} ;;
  esac
  __std_time_read_hours "${__std_zone:1}" && [[ $__std_zone == [+-]??:?? ]] || return
  __std_offset=${__std_zone:0:1}$__std_seconds
  __std_time_read_hours "$__std_clock"
}

# __std_time_read_hours HH:MM[:SS]: sets __std_seconds. A leap second is allowed.
__std_time_read_hours() {
  [[ $1 == *:*:* ]] || set -- "$1:00"
  [ "${1//[0123456789]/0}" = 00:00:00 ] && ((10#${1:0:2} < 24 && 10#${1:3:2} < 60 && 10#${1:6:2} <= 60)) || return
  __std_seconds=$((10#${1:0:2} * 3600 + 10#${1:3:2} * 60 + 10#${1:6:2}))
}

## time::measure NAME COMMAND [ARGUMENT...]
# Runs COMMAND in this shell, assigns the milliseconds it took to NAME, and returns its status.
#
# Example:
#   time::measure took sleep 1
#   ((took >= 1000)) && echo 'a second or more'
# Output:
#   a second or more
time::measure() {
  (($# >= 2)) || __std_usage 'NAME COMMAND [ARGUMENT...]' || return
  __std_check_name "$1" || return
  local __std_name=$1 __std_milliseconds __std_start __std_status
  shift
  __std_time_milliseconds
  __std_start=$__std_milliseconds
  "$@"
  __std_status=$?
  __std_time_milliseconds
  eval "$__std_name=\$((__std_milliseconds - __std_start))"
  return "$__std_status"
}
