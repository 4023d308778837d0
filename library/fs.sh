## fs
# Paths, temporary files, locks, and changes to files that happen whole or not at all.
# It needs only tools that both Linux and macOS have.

import ./error
import ./time/duration
import ./fs/paths
import ./fs/transfer
import ./fs/lock

## fs::temp_file NAME
# Makes an empty file that only you can read, and assigns its path to NAME. It is removed when the script
# ends, or the subshell that made it. That is why the path is not printed: `$(...)` is a subshell.
#
# Example:
#   ( fs::temp_file scratch; echo "$scratch" > path.txt; [[ -f $scratch ]] && echo 'there' )
#   [[ -e $(< path.txt) ]] || echo 'gone'
# Output:
#   there
#   gone
fs::temp_file() {
  (($# == 1)) || __std_usage 'NAME' || return
  __std_fs_temp "$1"
}

## fs::temp_dir NAME
# The same for a folder, which is removed with all that is in it.
#
# Example:
#   fs::temp_dir work
#   touch "$work/draft.txt"
#   ls "$work"
# Output:
#   draft.txt
fs::temp_dir() {
  (($# == 1)) || __std_usage 'NAME' || return
  __std_fs_temp "$1" -d
}

__std_fs_temp() {
  __std_check_name "$1" || return
  local __std_name=$1 __std_path=${TMPDIR:-/tmp}
  shift
  __std_fs_absolute "${__std_path%/}/std.XXXXXXXX"
  __std_path=$(command mktemp "$@" "$__std_path" 2>/dev/null) ||
    __std_fail 1 "cannot write in '${TMPDIR:-/tmp}'" || return
  error::on_exit __std_fs_discard "$__std_path"
  eval "$__std_name=\$__std_path"
}

# Removes something of our own making, even if it has read-only folders. PATH is absolute.
__std_fs_discard() {
  command rm -rf "$1" 2>/dev/null || { command chmod -R u+rwx "$1" && command rm -rf "$1"; }
}

## fs::read [-v NAME] FILE
# A file's text. Unlike `$(< FILE)` it keeps the newlines at the end. A file with a NUL byte, which no
# variable can hold, has status 1.
#
# Example:
#   printf 'one\n\n' > notes.txt
#   fs::read -v notes notes.txt
#   echo "${#notes} characters"
# Output:
#   5 characters
fs::read() {
  local __std_out __std_skip __std_text=''
  __std_parse 1 1 'FILE' "$@" || return
  shift "$__std_skip"
  __std_fs_check_readable "$1" || return
  if __std_bytewise __std_fs_read_to_nul <"$1"; then
    __std_fail 1 "'$1' has a NUL byte"
  elif [[ $__std_out ]]; then
    __std_return "$__std_text"
  else
    printf '%s' "$__std_text"
  fi
}

__std_fs_read_to_nul() {
  local IFS=''
  read -r -d '' __std_text
}

__std_fs_check_readable() {
  [[ -r $1 && ! -d $1 ]] || __std_fail 1 "cannot read '$1'"
}

## fs::write FILE [TEXT]
# Replaces FILE with TEXT, to which no newline is added, or with stdin. Readers see the old content or the
# new, never a part. FILE keeps its permissions, and a symbolic link is followed.
#
# Example:
#   fs::write names.txt $'Grace\nAda\n'
#   sort names.txt | fs::write names.txt
#   cat names.txt
# Output:
#   Ada
#   Grace
fs::write() {
  (($# == 1 || $# == 2)) || __std_usage 'FILE [TEXT]' || return
  if (($# == 2)); then __std_fs_write "$1" printf '%s' "$2"; else __std_fs_write "$1" command cat; fi
}

## fs::write_output FILE COMMAND [ARGUMENT...]
# Replaces FILE with COMMAND's output, as `fs::write` does, but only if COMMAND succeeds. Returns its status.
#
# Example:
#   echo 'port=80' > app.conf
#   fs::write_output app.conf sed 's/80/8080/' app.conf
#   fs::write_output app.conf grep 'no such line' app.conf || echo 'left as it was'
#   cat app.conf
# Output:
#   left as it was
#   port=8080
fs::write_output() {
  (($# >= 2)) || __std_usage 'FILE COMMAND [ARGUMENT...]' || return
  __std_fs_write "$@"
}

__std_fs_write() {
  local __std_file=$1 __std_path __std_draft __std_fs__cleanup __std_status=0
  shift
  __std_fs_resolve "$__std_file" follow || return
  if [[ $__std_file == */ || (-e $__std_path && (! -f $__std_path || ! -w $__std_path)) ]] ||
    ! __std_draft=$(command mktemp "${__std_path%/*}/.std.XXXXXXXX" 2>/dev/null); then
    __std_fail 1 "cannot write '$__std_file'"
    return
  fi
  error::on_exit -v __std_fs__cleanup __std_fs_discard "$__std_draft"
  # With no class before it, `=rw` obeys the umask.
  if [[ -e $__std_path ]]; then command cp -p "$__std_path" "$__std_draft"; else command chmod '=rw' "$__std_draft"; fi &&
    "$@" >|"$__std_draft" && command mv -f "$__std_draft" "$__std_path" || __std_status=$?
  ((__std_status == 0)) || __std_fs_discard "$__std_draft"
  error::cancel "$__std_fs__cleanup"
  return "$__std_status"
}

## fs::checksum [-v NAME] FILE
# A file's SHA-256, in hexadecimal.
#
# Example:
#   printf 'abc' > abc.txt
#   fs::checksum abc.txt
# Output:
#   ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad
fs::checksum() {
  local __std_out __std_skip __std_sha256 __std_sum
  __std_parse 1 1 'FILE' "$@" || return
  shift "$__std_skip"
  __std_fs_check_readable "$1" && __std_fs_find_sha256 && __std_sum=$("${__std_sha256[@]}" <"$1") || return
  __std_return "${__std_sum:0:64}"
}

# Sets the array __std_sha256 to a command.
__std_fs_find_sha256() {
  if type -P sha256sum >/dev/null; then
    __std_sha256=(sha256sum)
  elif type -P shasum >/dev/null; then
    __std_sha256=(shasum -a 256)
  else
    __std_fail 1 'needs sha256sum or shasum'
  fi
}
