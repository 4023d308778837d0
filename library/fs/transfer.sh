# Checked copy and move. Both work on __std_from and __std_to, which are absolute.

## fs::copy [--force] SOURCE TARGET
# Copies a file, link or folder with its permissions and times, checks the copy against the source, and
# only then gives it its name. TARGET is always the copy's own name, never a folder to put it in, and
# folders above it are made. If it exists, the copy is refused, or with `--force` replaces it.
#
# Example:
#   mkdir site && echo 'hello' > site/index.html
#   fs::copy site backups/monday
#   cat backups/monday/index.html
#   fs::copy site backups/monday || echo "status $?"
# Output:
#   hello
#   fs::copy: 'backups/monday' exists: add --force to replace it
#   status 1
fs::copy() {
  local __std_from __std_to
  __std_fs_plan "$@" && __std_fs_copy
}

## fs::move [--force] SOURCE TARGET
# Moves, by the rules of `fs::copy`. Between file systems, the source is removed only once its copy has
# been checked.
#
# Example:
#   echo 'new' > draft.txt && echo 'old' > final.txt
#   fs::move --force draft.txt final.txt
#   cat final.txt
# Output:
#   new
fs::move() {
  local __std_from __std_to __std_disks
  __std_fs_plan "$@" || return
  # A heading, then a line for each folder that ends in its mount point.
  __std_fields __std_disks $'\n' "$(command df -P "${__std_from%/*}/" "${__std_to%/*}/" 2>/dev/null || :)"
  if ((${#__std_disks[@]} == 3)) && [ "${__std_disks[1]#* /}" = "${__std_disks[2]#* /}" ]; then
    __std_fs_rename "$__std_from"
  else
    __std_fs_copy && command rm -rf "$__std_from"
  fi
}

__std_fs_plan() {
  local __std_force='' __std_path
  if (($# == 3)) && [ "$1" = --force ]; then
    __std_force=1
    shift
  fi
  (($# == 2)) || __std_usage '[--force] SOURCE TARGET' || return
  __std_fs_locate "$1" && __std_from=$__std_path && __std_fs_locate "$2" && __std_to=$__std_path || return
  if [[ ! -e $__std_from && ! -L $__std_from ]]; then
    __std_fail 1 "'$1' does not exist"
  elif [[ $__std_from -ef $__std_to && ! -L $__std_to ]]; then
    __std_fail 1 "'$1' and '$2' are the same file"
  elif __std_fs_holds "$__std_from" "$__std_to" || __std_fs_holds "$__std_to" "$__std_from"; then
    __std_fail 1 "one of '$1' and '$2' holds the other"
  elif [[ (-e $__std_to || -L $__std_to) && -z $__std_force ]]; then
    __std_fail 1 "'$2' exists: add --force to replace it"
  elif [[ -d $__std_to && ! -L $__std_to && ! -d $__std_from ]]; then
    __std_fail 1 "'$2' is a folder, and a file does not replace one"
  else
    [[ -d ${__std_to%/*}/ ]] || command mkdir -p "${__std_to%/*}"
  fi
}

__std_fs_holds() {
  local __std_folder=${1%/}/
  [ "${2:0:${#__std_folder}}" = "$__std_folder" ] || [ "$1" = "$2" ]
}

# Sets __std_stage to a new folder beside the target.
__std_fs_stage() {
  __std_stage=$(command mktemp -d "${__std_to%/*}/.std.XXXXXXXX" 2>/dev/null) ||
    __std_fail 1 "cannot write in '${__std_to%/*}/'"
}

__std_fs_copy() {
  local __std_stage __std_fs__cleanup __std_status=0
  __std_fs_stage || return
  error::on_exit -v __std_fs__cleanup __std_fs_discard "$__std_stage"
  command cp -RPp "$__std_from" "$__std_stage/copy" && __std_fs_compare "$__std_stage/copy" &&
    __std_fs_publish "$__std_stage/copy" || __std_status=1
  __std_fs_discard "$__std_stage"
  error::cancel "$__std_fs__cleanup"
  return "$__std_status"
}

# A folder can change its parent only while it is writable.
__std_fs_publish() {
  if [[ -d $1 && ! -L $1 && ! -w $1 ]]; then
    command chmod u+w "$1" && __std_fs_rename "$1" && command chmod u-w "$__std_to"
  else
    __std_fs_rename "$1"
  fi
}

__std_fs_compare() {
  if [[ -L $1 ]]; then
    return 0
  elif [[ -d $1 ]]; then
    [ "$(__std_fs_list_sums "$__std_from")" = "$(__std_fs_list_sums "$1")" ]
  else
    [[ ! -f $1 ]] || command cmp -s "$__std_from" "$1"
  fi || __std_fail 1 "the copy of '$__std_from' differs from it"
}

__std_fs_list_sums() {
  builtin cd "$1" && command find . -type f -exec cksum {} + | LC_ALL=C command sort
}

# __std_fs_rename PATH: gives it the target's name.
__std_fs_rename() {
  if [[ ! -d $__std_to && ! (-d $1 && (-e $__std_to || -L $__std_to)) ]]; then
    command mv -f "$1" "$__std_to"
    return
  fi
  # `mv` would go into a folder, so the old target steps aside. No exit handler removes it: if the script
  # is killed here, it can still be found.
  local __std_stage
  __std_fs_stage && command mv "$__std_to" "$__std_stage/old" || return
  if ! command mv "$1" "$__std_to"; then
    command mv "$__std_stage/old" "$__std_to" && command rmdir "$__std_stage"
    return 1
  fi
  __std_fs_discard "$__std_stage"
}
