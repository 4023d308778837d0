# Exceptions. A throw may come from any depth of subshell, so it reaches its try through a file.

__std_error__caught=()

## error::try COMMAND [ARGUMENT...]
# Runs COMMAND in a subshell that ends at the first failure or `error::throw`, and returns its status.
# Unlike plain `set -e`, that holds before `||` and in an `if` too. What COMMAND assigns is lost with
# the subshell. A failure that was not thrown has the type `failure`.
#
# One exception: bash 5.3 ignores all failures inside an `eval` or `source` whose own status is tested.
# There only a throw, an `exit` or the last status counts.
#
# Example:
#   deploy() { echo 'building'; false; echo 'not reached'; }
#   if ! error::try deploy; then
#     error::caught message
#   fi
# Output:
#   building
#   'false' failed with status 1
error::try() {
  (($#)) || __std_usage 'COMMAND [ARGUMENT...]' || return
  # The file is made only by a throw, and never over one that exists.
  local __std_error__mailbox=${TMPDIR:-/tmp}/std-throw.$$.$BASH_SUBSHELL.$RANDOM$RANDOM$RANDOM
  local __std_error__try_depth=$((BASH_SUBSHELL + 1)) __std_status=0 __std_command
  (
    set -Ee
    trap '__std_error_stop_try "$?" "$BASH_COMMAND"' ERR
    # Left of `||`, bash ignores failures in all that it runs, but for the text given to `builtin eval`.
    builtin eval '"$@"'
  ) || __std_status=$?

  __std_error__caught=()
  if [[ -f $__std_error__mailbox && -O $__std_error__mailbox && ! -L $__std_error__mailbox ]]; then
    __std_error_collect
  fi
  if ((${#__std_error__caught[@]} == 4)); then
    if ((__std_status != 0)) || [ "${__std_error__caught[0]}" != failure ]; then
      return "${__std_error__caught[2]}"
    fi
  fi
  __std_error__caught=()
  ((__std_status != 0)) || return 0
  __std_error_show_command "$@"
  __std_error__caught=(failure "'$__std_command' failed with status $__std_status" "$__std_status" '')
  return "${__std_error__caught[2]}"
}

__std_error_stop_try() {
  if ((BASH_SUBSHELL != __std_error__try_depth)) || [[ ${FUNCNAME[1]} == error::try ]]; then return 0; fi
  local __std_trace __std_message
  if [[ $2 == *__std_error__caught* ]] && ((${#__std_error__caught[@]})); then
    __std_error_raise "${__std_error__caught[@]}"
  fi
  __std_error_trace ''
  __std_error_describe "$1" "$2"
  __std_error_post failure "$__std_message" "$1" "$__std_trace" || :
  exit "$1"
}

# __std_error_post TYPE MESSAGE STATUS TRACE: the first error of a try is the one that counts.
__std_error_post() {
  [[ ${__std_error__mailbox-} ]] || return 1
  [[ -f $__std_error__mailbox && -O $__std_error__mailbox && ! -L $__std_error__mailbox ]] ||
    (umask 077 && set -C && printf '%s\0' "$@" >"$__std_error__mailbox") 2>/dev/null
}

__std_error_collect() {
  local __std_field
  while IFS='' read -r -d '' __std_field; do
    __std_error__caught+=("$__std_field")
  done <"$__std_error__mailbox"
  command rm -f -- "$__std_error__mailbox"
}

## error::throw [-s STATUS] TYPE MESSAGE
# Ends the nearest `error::try` with an error. Thrown in a pipeline or `$(...)`, it ends that subshell at
# once, and the try fails with it at the latest when it ends. With no try, it prints the error and a
# stack trace, and exits. STATUS is 1 unless given.
#
# Example:
#   read_port() { error::throw -s 78 config.missing 'no port is set'; }
#   serve() { port=$(read_port); echo "serving on $port"; }
#   error::try serve || echo "status $?: $(error::caught type)"
# Output:
#   status 78: config.missing
error::throw() {
  local __std_status=1 __std_trace
  if (($# == 4)) && [ "$1" = -s ] && __std_error_status "$2"; then shift 2; fi
  (($# == 2)) && [[ $1 ]] || __std_usage '[-s STATUS] TYPE MESSAGE' || exit
  ((__std_status != 0)) || __std_fail 2 'an error cannot have status 0' || exit
  __std_error_trace ''
  __std_error_raise "$1" "$2" "$__std_status" "$__std_trace"
}

__std_error_raise() {
  __std_error_post "$@" || __std_error_say_uncaught "$@"
  exit "$3"
}

__std_error_say_uncaught() {
  local __std_indent=$'\n  '
  printf '%s: uncaught %s: %s%s\n' "${0##*/}" "$1" "$2" "${4:+$__std_indent}${4//$'\n'/$__std_indent}" >&2
}

## error::catch GLOB [COMMAND [ARGUMENT...]]
# Handles the error of the last `error::try`, if its type matches GLOB. COMMAND gets the error's type and
# message as its last two arguments. An error that does not match keeps its status, so catches chain with `||`.
# One that nothing handles goes on to the next try, or is reported by `error::strict`.
#
# Example:
#   fetch() { error::throw net.timeout 'no answer in 5 s'; }
#   use_cache() { echo "$2: using the cache"; }
#   error::try fetch ||
#     error::catch 'disk.*' echo 'giving up:' ||
#     error::catch 'net.*' use_cache ||
#     error::rethrow
# Output:
#   no answer in 5 s: using the cache
error::catch() {
  (($#)) || __std_usage 'GLOB [COMMAND [ARGUMENT...]]' || return
  ((${#__std_error__caught[@]})) || return 1
  __std_match_case __std_error_type_matches "$1" || return "${__std_error__caught[2]}"
  shift
  if (($#)); then "$@" "${__std_error__caught[0]}" "${__std_error__caught[1]}"; fi
}

__std_error_type_matches() {
  # shellcheck disable=SC2053
  [[ ${__std_error__caught[0]} == $1 ]]
}

## error::caught [-v NAME] type|message|status|trace
# One part of the error of the last `error::try`. Fails if that try succeeded.
#
# Example:
#   parse() { error::throw syntax 'unexpected ]'; }
#   error::try parse || error::caught trace
# Output:
#   at parse (main.sh:4)
#   at main (main.sh:5)
error::caught() {
  local __std_out __std_skip __std_part
  __std_parse 1 1 'type|message|status|trace' "$@" || return
  shift "$__std_skip"
  case $1 in
    type) __std_part=0 ;;
    message) __std_part=1 ;;
    status) __std_part=2 ;;
    trace) __std_part=3 ;;
    *) __std_usage '[-v NAME] type|message|status|trace' || return ;;
  esac
  ((${#__std_error__caught[@]})) || return 1
  __std_return "${__std_error__caught[__std_part]}"
}

## error::rethrow
# Throws the error of the last `error::try` again, with its first stack trace.
#
# Example:
#   migrate() { error::throw db.locked 'the table is in use'; }
#   upgrade() { error::try migrate || { echo 'rolling back'; error::rethrow; }; }
#   error::try upgrade || error::caught message
# Output:
#   rolling back
#   the table is in use
error::rethrow() {
  ((${#__std_error__caught[@]})) || __std_fail 2 'no error was caught' || exit
  __std_error_raise "${__std_error__caught[@]}"
}
