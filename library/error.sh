## error
# Stops a script well: strict mode, assertions, stack traces, exceptions, and clean-up that always runs.

import ./error/handlers
import ./error/try

## error::strict [--arithmetic]
# Turns on `set -Eeuo pipefail`, and reports the command that ends the script, with a stack trace.
# From bash 4.4 a failure also ends a `$(...)`. It replaces any `ERR` trap. Bash 4.0 does not tell
# a trap the line that failed, so there the innermost line number is wrong.
#
# At an error in `$(( ))`, bash drops all the functions at work and goes on with the script, whatever `set -e`
# says. From bash 4.4, `--arithmetic` makes such an error in a function end the script, with a stack trace.
# It takes over the `DEBUG` and `RETURN` traps and slows every command, which is why you must ask for it.
#
# Example:
#   ( error::strict
#     build() { grep -q needle /dev/null; echo 'not reached'; }
#     build
#   )
#   echo "status $?"
# Output:
#   main.sh: 'grep -q needle /dev/null' failed with status 1
#     at build (main.sh:5)
#     at main (main.sh:6)
#   status 1
error::strict() {
  (($# == 0)) || [ "$*" = --arithmetic ] || __std_usage '[--arithmetic]' || return
  set -Eeuo pipefail
  # bashlab: guarded 4.4
  if ((__std_bash >= 404)); then shopt -s inherit_errexit; fi
  __std_error__strict_depth=$BASH_SUBSHELL
  trap '__std_error_report "$?" "$BASH_COMMAND"' ERR
  (($# == 0)) || __std_error_watch_arithmetic
}

# No trap runs at an arithmetic error, and the stack is gone afterwards. So the stack is noted before each sum, and
# a note that is still there at the top level shows that the sum never ended.
__std_error_watch_arithmetic() {
  __std_error__sum=''
  error::on_exit :
  set -T
  trap '__std_error__sum=' RETURN
  trap '[[ -z $__std_error__sum && $BASH_COMMAND != *\$\(\(* ]] || __std_error_note_sum "$BASH_COMMAND" "$_"' DEBUG
}

# The last argument puts `$_` back.
__std_error_note_sum() {
  local __std_trace __std_noted=$__std_error__sum
  __std_error__sum=''
  if [ "${FUNCNAME[1]-main}" = main ] && ((${#FUNCNAME[@]} <= 2)); then
    [[ $__std_noted ]] || return 0
    trap - DEBUG RETURN
    printf '%s: %s\n' "${0##*/}" "$__std_noted" >&2
    exit 1
  elif [[ $1 == *\$\(\(* && ${FUNCNAME[1]} != __std_* ]]; then
    __std_error_trace '  '
    __std_error__sum="arithmetic error in '$1'"$'\n'$__std_trace
  fi
}

# A subshell stays silent: its failure may be handled, and is otherwise reported by its parent.
__std_error_report() {
  if [ "${-#*e}" = "$-" ] || ((BASH_SUBSHELL != __std_error__strict_depth)); then return 0; fi
  local __std_message
  if [[ $2 == *__std_error__caught* ]] && ((${#__std_error__caught[@]})); then
    __std_error_say_uncaught "${__std_error__caught[@]}"
  else
    __std_error_describe "$1" "$2"
    __std_error_say_with_trace "$__std_message"
  fi
}

# __std_error_describe STATUS COMMAND: sets __std_message. When a function fails, bash names only the last
# command inside it, which says nothing if that is a `return` or the library's own. The line of the call says more.
__std_error_describe() {
  local __std_call="'$2'"
  if [[ ${FUNCNAME[2]-} == *::* && $2 != return* && ${__std_home-} && ${BASH_SOURCE[2]-} == "$__std_home"/* ]]; then
    # The trap went off inside the library's function.
    __std_call=${FUNCNAME[2]}
  else
    case $2 in
      return | 'return '* | *__std_*) __std_error_read_call || __std_call='a function' ;;
    esac
  fi
  __std_message="$__std_call failed with status $1"
}

# Sets __std_call to the line that the trap interrupted, in quotes. Before 4.4, bash gives the wrong line here.
__std_error_read_call() {
  local __std_file=${BASH_SOURCE[3]-} __std_left=${BASH_LINENO[2]-0} __std_line=''
  [[ $__std_file == /* ]] || __std_file=${__std_import__start-.}/$__std_file
  ((__std_bash >= 404 && __std_left > 0)) && [[ -f $__std_file && -r $__std_file ]] || return 1
  while ((__std_left-- > 0)); do IFS=$' \t' read -r __std_line || :; done <"$__std_file"
  [[ $__std_line && $__std_line != *__std_* ]] && __std_call="a call in '$__std_line'"
}

## error::die [-s STATUS] MESSAGE
# Prints the script's name and MESSAGE to stderr, and exits with STATUS, or 1. For mistakes of the user's.
#
# Example:
#   ( [[ -f app.ini ]] || error::die -s 78 'app.ini is missing' )
#   echo "status $?"
# Output:
#   main.sh: app.ini is missing
#   status 78
error::die() {
  local __std_status=1
  if (($# == 3)) && [ "$1" = -s ] && __std_error_status "$2"; then shift 2; fi
  (($# == 1)) || __std_usage '[-s STATUS] MESSAGE' || exit
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit "$__std_status"
}

## error::panic MESSAGE
# Prints MESSAGE and a stack trace to stderr, and exits with status 70. For mistakes of the programmer's.
#
# Example:
#   area() { case $1 in square) echo 4 ;; *) error::panic "no such shape: $1" ;; esac; }
#   ( area blob )
#   echo "status $?"
# Output:
#   main.sh: panic: no such shape: blob
#     at area (main.sh:4)
#     at main (main.sh:5)
#   status 70
error::panic() {
  local IFS=' '
  __std_error_say_with_trace "panic: ${*-}"
  exit 70
}

## error::assert [-m MESSAGE] COMMAND [ARGUMENT...]
# Runs COMMAND, and panics if it fails. The report shows MESSAGE, or else the command.
#
# Example:
#   replicas=0
#   ( error::assert test "$replicas" -gt 0 )
#   echo "status $?"
# Output:
#   main.sh: panic: assertion failed: test 0 -gt 0
#     at main (main.sh:5)
#   status 70
error::assert() {
  local __std_message='' __std_command
  if (($# >= 2)) && [ "$1" = -m ]; then
    __std_message=$2
    shift 2
  fi
  (($#)) || __std_usage '[-m MESSAGE] COMMAND [ARGUMENT...]' || exit
  if "$@"; then return 0; fi
  __std_error_show_command "$@"
  error::panic "assertion failed: ${__std_message:-$__std_command}"
}

## error::trace [-v NAME]
# The calls that led here, innermost first, a line for each.
#
# Example:
#   inner() { error::trace; }
#   outer() { inner; }
#   outer
# Output:
#   at inner (main.sh:4)
#   at outer (main.sh:5)
#   at main (main.sh:6)
error::trace() {
  local __std_out __std_skip __std_trace
  __std_parse 0 0 '' "$@" || return
  __std_error_trace ''
  __std_return "$__std_trace"
}

# __std_error_trace INDENT: sets __std_trace. It leaves out this module's frames and private functions.
__std_error_trace() {
  local __std_frame __std_function __std_file __std_depth=${#FUNCNAME[@]}
  __std_trace=''
  for ((__std_frame = 1; __std_frame < __std_depth; __std_frame++)); do
    __std_function=${FUNCNAME[__std_frame]} __std_file=${BASH_SOURCE[__std_frame]-$0}
    case $__std_function in error::* | __std_*) continue ;; esac
    # The stand-in of a function that was not loaded yet.
    [[ $__std_file != */std.sh || $__std_function != *::* ]] || continue
    __std_trace+=$'\n'"$1at $__std_function (${__std_file##*/}:${BASH_LINENO[__std_frame - 1]})"
  done
  __std_trace=${__std_trace#?}
}

__std_error_say_with_trace() {
  local __std_trace
  __std_error_trace '  '
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  [[ -z $__std_trace ]] || printf '%s\n' "$__std_trace" >&2
}

# __std_error_show_command WORD...: sets __std_command to a line that a person can read, and paste.
__std_error_show_command() {
  local IFS=' ' __std_word __std_quote="'"
  __std_command=''
  for __std_word in "$@"; do
    case $__std_word in
      *[[:cntrl:]\']*) printf -v __std_word %q "$__std_word" ;;
      '' | *[![:alnum:]_./:=@%+,-]*) __std_word=$__std_quote$__std_word$__std_quote ;;
    esac
    __std_command+=${__std_command:+ }$__std_word
  done
}

# __std_error_status TEXT: sets __std_status.
__std_error_status() {
  __std_integer __std_status "$1" || return
  ((__std_status >= 0 && __std_status <= 255)) || __std_fail 2 "a status is from 0 to 255, not $1"
}
