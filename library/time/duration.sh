# Durations, to and from text. Inside they are milliseconds.

## time::seconds [-v NAME] DURATION
# A duration in seconds. It has a fraction only if it needs one.
#
# Example:
#   time::seconds 1h30m
#   time::seconds 250ms
# Output:
#   5400
#   0.25
time::seconds() {
  local __std_out __std_skip __std_milliseconds __std_seconds
  __std_parse 1 1 'DURATION' "$@" || return
  shift "$__std_skip"
  __std_time_read_duration "$1" || return
  __std_time_in_seconds "$__std_milliseconds"
  __std_return "$__std_seconds"
}

## time::duration [-v NAME] DURATION
# A duration as people write it. `time::seconds` reads it back.
#
# Example:
#   time::duration 93784
#   time::duration 1500ms
# Output:
#   1d 2h 3m 4s
#   1s 500ms
time::duration() {
  local __std_out __std_skip __std_milliseconds __std_text='' __std_unit __std_size
  __std_parse 1 1 'DURATION' "$@" || return
  shift "$__std_skip"
  __std_time_read_duration "$1" || return
  for __std_unit in d h m s ms; do
    __std_time_unit "$__std_unit"
    ((__std_milliseconds < __std_size)) || __std_text+="${__std_text:+ }$((__std_milliseconds / __std_size))$__std_unit"
    __std_milliseconds=$((__std_milliseconds % __std_size))
  done
  __std_return "${__std_text:-0s}"
}

__std_time_unit() {
  case $1 in
    d) __std_size=86400000 ;;
    h) __std_size=3600000 ;;
    m) __std_size=60000 ;;
    s) __std_size=1000 ;;
    ms) __std_size=1 ;;
    *) return 1 ;;
  esac
}

# Sets __std_milliseconds.
__std_time_read_duration() {
  __std_match_case __std_time_add_parts "$1" || __std_fail 2 "'$1' is not a duration such as 90, 0.5 or 1h30m"
}

__std_time_add_parts() {
  local __std_rest=$1 __std_number __std_unit __std_size __std_whole __std_fraction
  [[ $1 == *[!0123456789.]* ]] || __std_rest+=s
  __std_milliseconds=0
  while [[ $__std_rest ]]; do
    __std_number=${__std_rest%%[!0123456789.]*}
    __std_rest=${__std_rest:${#__std_number}}
    __std_unit=${__std_rest%%[0123456789. ]*}
    __std_rest=${__std_rest:${#__std_unit}}
    __std_rest=${__std_rest# }
    case $__std_number in '' | . | *.*.*) return 1 ;; esac
    __std_time_unit "$__std_unit" || return
    __std_whole=${__std_number%%.*}
    __std_fraction=${__std_number:${#__std_whole}+1}000000
    # Longer numbers could overflow.
    ((${#__std_whole} + ${#__std_size} <= 18)) || return
    __std_milliseconds=$((__std_milliseconds + 10#0$__std_whole * __std_size + 10#${__std_fraction:0:6} * __std_size / 1000000))
  done
}

# __std_time_in_seconds MILLISECONDS: sets __std_seconds, as `sleep` takes it.
__std_time_in_seconds() {
  printf -v __std_seconds '%d.%03d' "$(($1 / 1000))" "$(($1 % 1000))"
  while [[ $__std_seconds == *.*0 ]]; do __std_seconds=${__std_seconds%0}; done
  __std_seconds=${__std_seconds%.}
}
