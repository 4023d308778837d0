# shellcheck shell=bash
# Runs a step's set-up and check. script.ts puts helpers.sh and three variables before this text.
# shellcheck disable=SC2154  # $__check_setup, $__check_source and $__check_self are those variables.

# The report leaves on a descriptor that the learner's code does not get, and each record is framed by a
# secret that is in no file and no environment. Whatever else is printed becomes a log for the author.
read -r __check_secret
exec 97>&1 >&2 </dev/null

__check_record() {
  printf '%s\0' "$__check_secret<" "$@" "$__check_secret>" >&97
}

# A misspelt helper must not pass. Failures within $(...) are the author's business.
__check_on_error() {
  if ((BASH_SUBSHELL == 0 || $1 == 127)); then
    __check_record broken "check.sh:$2: a command of the check failed with status $1: $3"
  fi
}

# A process is dear in the guest. So this is the start of some file names, and not a folder from mktemp,
# and a clean run, which is thrown away, does not tidy up.
__check_temp=/tmp/.check-$$-$RANDOM
if [[ $__check_self ]]; then
  rm -f -- "$__check_self"
else
  trap 'set +f; rm -f -- "$__check_temp"-*' EXIT
fi

if [[ -n $__check_setup ]]; then
  bash -ec "$__check_setup" setup.sh 97>&- || {
    __check_record broken "setup.sh failed with status $?"
    exit
  }
fi

# Only a check.sh that runs to its last line has a complete report.
printf '%s\n\n__check_record end\n' "$__check_source" >"$__check_temp-check.sh"
# shellcheck disable=SC2034  # For check.sh.
output='' errors='' status=0
set -E
trap '__check_on_error "$?" "$LINENO" "$BASH_COMMAND"' ERR
# shellcheck source=/dev/null
source "$__check_temp-check.sh"
