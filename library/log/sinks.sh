# Where messages go. A sink is a row across the __std_log__sink_* arrays. An empty level or format follows
# the configuration.

__std_log__sink_names=(console) __std_log__sink_kinds=(fd) __std_log__sink_targets=(2)
__std_log__sink_levels=('') __std_log__sink_formats=('') __std_log__sink_filters=('')

## log::add_sink NAME [--level LEVEL] [--format FORMAT] [--filter FUNCTION] --file PATH|--fd N|--command COMMAND
# Sends messages to one more place, or replaces the sink of that NAME. The first sink is `console`, on stderr.
# A file is appended to. A command gets the formatted line, then the level. Without a level or format of
# its own, a sink follows `log::configure`.
#
# Example:
#   log::add_sink everything --level trace --file run.log
#   page() { echo "paging the team: $1"; }
#   log::add_sink pager --level critical --command page
#   log::debug 'starting'
#   log::critical 'out of disk'
#   grep -c . run.log
# Output:
#   critical: out of disk
#   paging the team: critical: out of disk
#   2
log::add_sink() {
  local __std_name=${1-} __std_level='' __std_format='' __std_filter='' __std_kind='' __std_target __std_sink
  (($# == 0)) || shift
  while (($# >= 2)); do
    case $1 in
      --level) __std_log_number "$2" ;;
      --format) __std_log_check_format "$2" && __std_format=$2 ;;
      --filter) __std_log_check_filter "$2" && __std_filter=$2 ;;
      --file | --fd | --command) __std_kind=${1#--} __std_target=$2 ;;
      *) break ;;
    esac || return
    shift 2
  done
  [[ $__std_name && $__std_kind && $# == 0 ]] ||
    __std_usage 'NAME [--level LEVEL] [--format FORMAT] [--filter FUNCTION] --file PATH|--fd N|--command COMMAND' || return
  __std_log_check_target || return
  __std_log_find_sink "$__std_name" || __std_sink=${#__std_log__sink_names[@]}
  __std_log__sink_names[__std_sink]=$__std_name __std_log__sink_kinds[__std_sink]=$__std_kind
  __std_log__sink_targets[__std_sink]=$__std_target __std_log__sink_levels[__std_sink]=$__std_level
  __std_log__sink_formats[__std_sink]=$__std_format __std_log__sink_filters[__std_sink]=$__std_filter
  __std_log_find_lowest
}

__std_log_check_target() {
  case $__std_kind in
    file)
      [[ $__std_target == /* ]] || __std_target=$PWD/$__std_target
      { true >>"$__std_target"; } 2>/dev/null || __std_fail 1 "cannot write to '$__std_target'"
      ;;
    fd)
      __std_integer __std_target "$__std_target" || return
      { ((__std_target >= 0)) && true >&"$__std_target"; } 2>/dev/null ||
        __std_fail 1 "descriptor $__std_target is not open"
      ;;
    command) type -- "$__std_target" >/dev/null 2>&1 || __std_fail 1 "there is no command '$__std_target'" ;;
  esac
}

## log::remove_sink NAME
# Stops sending messages to a sink.
#
# Example:
#   log::add_sink file --file run.log
#   log::remove_sink console
#   log::info 'only in the file'
#   echo "run.log has: $(< run.log)"
# Output:
#   run.log has: info: only in the file
log::remove_sink() {
  (($# == 1)) || __std_usage 'NAME' || return
  local __std_sink
  __std_log_find_sink "$1" || __std_fail 1 "there is no sink '$1'" || return
  __std_log__sink_names[__std_sink]='' __std_log__sink_levels[__std_sink]=7
  __std_log_find_lowest
}

__std_log_find_sink() {
  for __std_sink in "${!__std_log__sink_names[@]}"; do
    if [[ $1 ]] && [ "${__std_log__sink_names[__std_sink]}" = "$1" ]; then return 0; fi
  done
  return 1
}

# The message at hand is in __std_level, __std_namespace, __std_text and, once it is needed, __std_time.

__std_log_wanted() {
  local __std_threshold __std_own
  __std_log_threshold
  for __std_own in "${__std_log__sink_levels[@]}"; do
    ((__std_level < ${__std_own:-$__std_threshold})) || return 0
  done
  return 1
}

__std_log_deliver() {
  local __std_threshold __std_sink __std_name=${__std_log__names[__std_level]}
  __std_log_hide_secrets
  # A message from inside a filter, formatter or sink would otherwise call that again, without end.
  if [[ ${__std_log__delivering-} ]]; then
    printf '%s: %s\n' "$__std_name" "$__std_text" >&2 || :
    return 0
  fi
  local __std_log__delivering=1
  __std_log_passes "$__std_log__filter" || return 0
  __std_log_threshold
  for __std_sink in "${!__std_log__sink_names[@]}"; do
    ((__std_level >= ${__std_log__sink_levels[__std_sink]:-$__std_threshold})) || continue
    if __std_log_passes "${__std_log__sink_filters[__std_sink]}"; then __std_log_send || :; fi
  done
}

__std_log_passes() {
  [[ -z $1 ]] || "$1" "$__std_name" "$__std_namespace" "$__std_text"
}

__std_log_send() {
  local __std_target=${__std_log__sink_targets[__std_sink]} __std_line __std_colored=''
  local __std_format=${__std_log__sink_formats[__std_sink]:-$__std_log__format}
  if [[ ${__std_log__sink_kinds[__std_sink]} == fd ]] && __std_ui_has_color "$__std_target"; then __std_colored=1; fi
  __std_log_format
  case ${__std_log__sink_kinds[__std_sink]} in
    fd) printf '%s\n' "$__std_line" >&"$__std_target" ;;
    file) printf '%s\n' "$__std_line" >>"$__std_target" ;;
    command) "$__std_target" "$__std_line" "$__std_name" ;;
  esac
}
