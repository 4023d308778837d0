## ensure
# Declares how things should be. Each function checks, changes only what differs, checks again, and prints a line that
# starts with `ok`, `changed`, `differs` or `FAILED`. So a script made of them is safe to run again, also after it was killed
# half-way. The status is 1 only for a change that failed.

import ./config
import ./fs

__std_ensure__ok=0 __std_ensure__changed=0 __std_ensure__differs=0 __std_ensure__failed=0
__std_ensure__check_only='' __std_ensure__last=''

import ./ensure/files

## ensure::state KIND [ARGUMENT...]
# A kind of state of your own. `KIND::check ARGUMENT...` succeeds if all is as it should be, and ends with 1 if not.
# `KIND::apply ARGUMENT...` makes it so.
#
# Example:
#   sorted::check() { sort -C "$1"; }
#   sorted::apply() { sort -o "$1" "$1"; }
#   printf '%s\n' b a > names.txt
#   ensure::state sorted names.txt
#   ensure::state sorted names.txt
# Output:
#   changed  sorted names.txt
#   ok       sorted names.txt
ensure::state() {
  (($#)) || __std_usage 'KIND [ARGUMENT...]' || return
  local __std_kind=$1 __std_command
  declare -F -- "$1::check" "$1::apply" >/dev/null || __std_fail 2 "there must be functions $1::check and $1::apply" || return
  __std_error_show_command "$@"
  shift
  __std_ensure_run "$__std_command" "$__std_kind::check" "$__std_kind::apply" "$@"
}

# __std_ensure_run TITLE CHECK APPLY ARGUMENT...
__std_ensure_run() {
  local __std_title=$1 __std_check=$2 __std_apply=$3 __std_outcome=failed __std_verdict=0 __std_label=FAILED
  shift 3
  "$__std_check" "$@" || __std_verdict=$?
  if ((__std_verdict == 0)); then
    __std_outcome=ok
  elif ((__std_verdict == 1)) && [[ $__std_ensure__check_only ]]; then
    __std_outcome=differs
  elif ((__std_verdict == 1)) && "$__std_apply" "$@" && "$__std_check" "$@"; then
    __std_outcome=changed
  fi
  [ "$__std_outcome" = failed ] || __std_label=$__std_outcome
  __std_ensure__last=$__std_outcome
  eval "__std_ensure__$__std_outcome=\$((__std_ensure__$__std_outcome + 1))"
  printf '%-8s %s\n' "$__std_label" "$__std_title"
  [ "$__std_outcome" != failed ]
}

## ensure::check_only [on|off]
# From here on nothing is changed, and what would be is reported as `differs`.
#
# Example:
#   ensure::check_only
#   ensure::folder cache
#   [[ -d cache ]] || echo 'not made'
# Output:
#   differs  folder cache
#   not made
ensure::check_only() {
  case $#:${1-on} in
    [01]:on) __std_ensure__check_only=1 ;;
    1:off) __std_ensure__check_only='' ;;
    *) __std_usage '[on|off]' ;;
  esac
}

## ensure::changed
# Succeeds if the last call changed something: the moment to reload a service.
#
# Example:
#   for run in 1 2; do
#     ensure::line app.conf 'workers 4'
#     if ensure::changed; then echo 'reloading'; fi
#   done
# Output:
#   changed  line in app.conf
#   reloading
#   ok       line in app.conf
ensure::changed() {
  [ "$__std_ensure__last" = changed ]
}

## ensure::summary
# Prints the counts so far, which leave out calls made in a subshell. Fails if something failed or still differs.
#
# Example:
#   ensure::folder cache
#   ensure::folder cache
#   ensure::summary
# Output:
#   changed  folder cache
#   ok       folder cache
#   1 ok, 1 changed, 0 differ, 0 failed
ensure::summary() {
  printf '%d ok, %d changed, %d differ, %d failed\n' \
    "$__std_ensure__ok" "$__std_ensure__changed" "$__std_ensure__differs" "$__std_ensure__failed"
  ((__std_ensure__differs + __std_ensure__failed == 0))
}
