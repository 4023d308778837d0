# Locks. One is a file that holds `PID HOST`, made with noclobber, which is atomic. macOS has no `flock`.

# The locks taken: each one's path, at the ID of its exit handler.
__std_fs__locks=()

## fs::lock [--wait DURATION|forever] FILE
# Takes a lock, until `fs::unlock` or the end of the script. If another process has it, the status is 1, at
# once or after the wait. A lock whose process has died on this machine is taken over. Keep locks
# where a reboot clears them, such as `/run` or `/tmp`: after one, another process may have the same number.
#
# Example:
#   fs::lock backup.lock && echo 'got it'
#   ( fs::lock backup.lock ) || echo 'a second run must wait'
# Output:
#   got it
#   a second run must wait
fs::lock() {
  local __std_milliseconds=0 __std_forever='' __std_path __std_pid __std_fs__release
  if (($# == 3)) && [ "$1" = --wait ]; then
    if [ "$2" = forever ]; then __std_forever=1; else __std_time_read_duration "$2" || return; fi
    shift 2
  fi
  (($# == 1)) || __std_usage '[--wait DURATION|forever] FILE' || return
  __std_fs_locate "$1" || return
  [[ -d ${__std_path%/*}/ && -w ${__std_path%/*}/ && (-f $__std_path || ! -e $__std_path) ]] ||
    __std_fail 2 "cannot make the lock '$1'" || return
  __std_error_pid
  until __std_fs_take "$__std_path"; do
    ! __std_fs_is_mine "$__std_path" || __std_fail 2 "this process already has the lock '$1'" || return
    [[ $__std_forever ]] || ((__std_milliseconds > 0)) || return 1
    command sleep 0.1
    __std_milliseconds=$((__std_milliseconds - 100))
  done
  error::on_exit -v __std_fs__release __std_fs_release "$__std_path"
  __std_fs__locks[__std_fs__release]=$__std_path
}

## fs::unlock FILE
# Gives up a lock that this process took.
#
# Example:
#   fs::lock job.lock
#   fs::unlock job.lock
#   ( fs::lock job.lock ) && echo 'free again'
# Output:
#   free again
fs::unlock() {
  (($# == 1)) || __std_usage 'FILE' || return
  local __std_path __std_id
  __std_fs_locate "$1" || return
  __std_fs_release "$__std_path" || __std_fail 1 "this process does not have the lock '$1'" || return
  ((${#__std_fs__locks[@]})) || return 0
  for __std_id in "${!__std_fs__locks[@]}"; do
    [ "${__std_fs__locks[__std_id]}" = "$__std_path" ] || continue
    unset '__std_fs__locks[__std_id]'
    error::cancel "$__std_id" 2>/dev/null || :
  done
}

## fs::with_lock FILE COMMAND [ARGUMENT...]
# Waits for the lock, runs COMMAND in this shell, gives the lock up, and returns COMMAND's status.
#
# Example:
#   echo 0 > count.txt
#   add_one() { echo "$(($(< count.txt) + 1))" > count.txt; }
#   for job in 1 2 3; do fs::with_lock count.lock add_one & done
#   wait
#   cat count.txt
# Output:
#   3
fs::with_lock() {
  (($# >= 2)) || __std_usage 'FILE COMMAND [ARGUMENT...]' || return
  local __std_path __std_lock __std_status
  __std_fs_locate "$1" && fs::lock --wait forever "$1" || return
  __std_lock=$__std_path
  shift
  "$@"
  __std_status=$?
  fs::unlock "$__std_lock" || return
  return "$__std_status"
}

# Two processes may find the same dead lock. Only the one that gets FILE.takeover may remove it, after a
# second look. That lock is taken in the same way, so a crash while holding it blocks nobody.
__std_fs_take() {
  if __std_fs_create "$1"; then return 0; fi
  __std_fs_is_dead "$1" && __std_fs_take "$1.takeover" || return
  if __std_fs_is_dead "$1"; then command rm -f "$1"; fi
  command rm -f "$1.takeover"
  __std_fs_create "$1"
}

__std_fs_create() {
  local __std_flags=$- __std_status=0
  set -C
  # On a full disk the file is made but stays empty, and would name no process to outlive.
  # shellcheck disable=SC2094
  { printf '%s %s\n' "$__std_pid" "${HOSTNAME-}" || ! command rm -f "$1"; } 2>/dev/null >"$1" || __std_status=1
  [ "${__std_flags#*C}" != "$__std_flags" ] || set +C
  return "$__std_status"
}

# Sets __std_holder, if a process of this machine is named in the lock.
__std_fs_read_holder() {
  local IFS=' ' __std_host
  { read -r __std_holder __std_host <"$1"; } 2>/dev/null && [ "$__std_host" = "${HOSTNAME-}" ] &&
    [[ $__std_holder && $__std_holder != *[!0123456789]* ]]
}

__std_fs_is_mine() {
  local __std_holder
  __std_fs_read_holder "$1" && [ "$__std_holder" = "$__std_pid" ]
}

# `kill -0` also fails for a live process of another user's, and only its message tells which.
__std_fs_is_dead() {
  local __std_holder __std_dead
  __std_fs_read_holder "$1" && ! kill -0 "$__std_holder" 2>/dev/null || return
  [[ $(LC_ALL=C && kill -0 "$__std_holder" 2>&1) == *'No such process'* ]] || return
  # It may have unlocked before it ended, and the file may by now be another's.
  __std_dead=$__std_holder
  __std_fs_read_holder "$1" && [ "$__std_holder" = "$__std_dead" ]
}

__std_fs_release() {
  local __std_pid
  __std_error_pid
  __std_fs_is_mine "$1" && command rm -f "$1"
}
