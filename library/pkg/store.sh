# The installed packages. In the home folder:
#
#   packages/NAME/files    the package, or a link to it
#   packages/NAME/record   KEY=VALUE lines, starting with format=1
#   packages/NAME/sums     the checksum of each file
#   bin/, modules/         links into packages/, for PATH and STD_PATH
#   hooks/NAME             the user's own script, run on each new copy of that package
#   cache/                 downloads by their SHA-256, and mirrors of repositories

__std_pkg_find_home() {
  local __std_path=${STD_PKG_HOME-}
  [[ $__std_path${XDG_DATA_HOME-}${HOME-} ]] || __std_fail 1 'set STD_PKG_HOME or HOME' || return
  __std_fs_resolve "${__std_path:-${XDG_DATA_HOME:-$HOME/.local/share}/std}"
  __std_home_folder=$__std_path
}

# Sets the options that the rest of this module counts on, so call it only in a subshell.
__std_pkg_in_subshell() {
  set +eufC -o pipefail
  shopt -s nullglob dotglob
  shopt -u failglob nocasematch nocaseglob
  unset CDPATH GLOBIGNORE
  trap - ERR
  IFS=$' \t\n'
  "$@"
}

__std_pkg_changing() {
  local __std_home_folder
  __std_pkg_find_home && (__std_pkg_in_subshell __std_pkg_locked "$@")
}

__std_pkg_locked() {
  local __std_work=$__std_home_folder/work
  command mkdir -p "$__std_home_folder"/{packages,bin,modules,cache} || return
  fs::lock --wait 5m "$__std_home_folder/lock" || __std_fail 1 "another process has '$__std_home_folder/lock'" || return
  error::on_exit __std_fs_discard "$__std_work"
  "$@"
}

# __std_pkg_each COMMAND [NAME...]: with no NAME, runs it for every package. One failure does not stop the rest.
__std_pkg_each() {
  local __std_action=$1 __std_package __std_status=0
  shift
  if (($# == 0)); then
    for __std_package in "$__std_home_folder"/packages/[!.]*; do set -- "$@" "${__std_package##*/}"; done
  fi
  for __std_package; do "$__std_action" "$__std_package" || __std_status=$?; done
  return "$__std_status"
}

__std_pkg_check_name() {
  [[ $1 && $1 != [.-]* && $1 != *[!abcdefghijklmnopqrstuvwxyz_.+0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-]* ]] ||
    __std_fail 2 "'$1' is not a name for a package"
}

__std_pkg_check_installed() {
  __std_pkg_check_name "$1" || return
  [[ -d $__std_home_folder/packages/$1 ]] || __std_fail 1 "$1 is not installed"
}

# Sets __std_source, __std_kind, __std_ref, __std_version, __std_sum and __std_pin.
__std_pkg_read_record() {
  local __std_line __std_format='' __std_record=$__std_home_folder/packages/$1/record
  __std_pkg_check_installed "$1" || return
  __std_source='' __std_kind='' __std_ref='' __std_version='' __std_sum='' __std_pin=''
  if [[ -r $__std_record ]]; then
    while IFS='' read -r __std_line; do
      case ${__std_line%%=*} in
        format | source | kind | ref | version | sum | pin) eval "__std_${__std_line%%=*}=\${__std_line#*=}" ;;
      esac
    done <"$__std_record"
  fi
  [[ $__std_format == 1 ]] || __std_fail 1 "the record of $1 is damaged, or from a newer library"
}

__std_pkg_write_record() {
  printf '%s\n' format=1 "source=$__std_source" "kind=$__std_kind" "ref=$__std_ref" "version=$__std_version" \
    "sum=$__std_sum" "pin=$__std_pin" >"$__std_work/package/record"
}

# __std_pkg_install SOURCE [link]
__std_pkg_install() {
  local __std_source __std_kind __std_version __std_sum __std_verb=installed
  __std_pkg_classify "$1" || return
  [[ -z $2 ]] || __std_kind=link __std_verb=linked
  [[ $__std_name ]] || __std_pkg_guess_name
  __std_pkg_check_name "$__std_name" || return
  [[ ! -e $__std_home_folder/packages/$__std_name ]] ||
    __std_fail 1 "$__std_name is already installed: upgrade or remove it, or use --name" || return
  __std_pkg_prepare && __std_pkg_commit && echo "$__std_verb $__std_name${__std_version:+ $__std_version}"
}

__std_pkg_upgrade() {
  local __std_new_ref=$__std_ref __std_new_pin=$__std_pin __std_name=$1 __std_old_sum __std_outcome
  local __std_source __std_kind __std_ref __std_version __std_sum __std_pin
  __std_pkg_read_record "$1" || return
  [[ -z $__std_new_ref || $__std_kind == git ]] || __std_fail 2 "$1 is not from a git repository" || return
  if [[ $__std_pin && -z $__std_new_ref$__std_new_pin ]]; then
    echo "$1 is pinned by its checksum"
    return
  fi
  __std_old_sum=$__std_sum __std_ref=${__std_new_ref:-$__std_ref} __std_pin=${__std_new_pin:-$__std_pin}
  __std_pkg_prepare && __std_pkg_commit || return
  __std_outcome="upgraded $1${__std_version:+ $__std_version}"
  [[ $__std_sum != "$__std_old_sum" ]] || __std_outcome="$1 is up to date"
  echo "$__std_outcome"
}

# Builds the package in work/package, and checks it.
__std_pkg_prepare() {
  local __std_files=$__std_work/package/files __std_command __std_taken
  __std_sum='' __std_version=''
  __std_fs_discard "$__std_work" && command mkdir -p "$__std_work/package" && "__std_pkg_fetch_$__std_kind" || return
  if [[ $__std_kind != link ]]; then
    __std_pkg_list_sums "$__std_files" >"$__std_work/package/sums" || return
    [[ $__std_sum ]] || __std_sum=$(fs::checksum "$__std_work/package/sums") || return
  fi
  __std_pkg_check_pin && __std_pkg_run_hook || return
  if [[ -f $__std_files/VERSION ]]; then read -r __std_version _ <"$__std_files/VERSION"; fi
  __std_version=${__std_version//[![:graph:]]/}
  for __std_command in "$__std_files"/bin/[!.]*; do
    [[ -f $__std_command ]] || continue
    __std_taken=$__std_home_folder/bin/${__std_command##*/}
    [[ ! -e $__std_taken ]] || __std_pkg_owns "$__std_taken" ||
      __std_fail 1 "another package has the command '${__std_command##*/}'" || return
    [[ -x $__std_command || -L $__std_command || -L $__std_files/bin || $__std_kind == link ]] ||
      command chmod +x "$__std_command" || return
  done
  __std_pkg_write_record
}

__std_pkg_check_pin() {
  [[ -z $__std_pin || $__std_pin == "$__std_sum" ]] ||
    __std_fail 1 "the SHA-256 of '$__std_source' is ${__std_sum:-not fixed}, not $__std_pin"
}

__std_pkg_owns() {
  [[ $(command readlink "$1") == "../packages/$__std_name/"* ]]
}

__std_pkg_commit() {
  local __std_files=packages/$__std_name/files __std_command
  local __std_to=$__std_home_folder/packages/$__std_name
  __std_fs_rename "$__std_work/package" && __std_pkg_unlink || return
  for __std_command in "$__std_to"/files/bin/[!.]*; do
    [[ -f $__std_command ]] || continue
    __std_command=bin/${__std_command##*/}
    command ln -sf "../$__std_files/$__std_command" "$__std_home_folder/$__std_command" || return
  done
  [[ ! -d $__std_to/files/lib ]] || __std_files+=/lib
  command ln -s "../$__std_files" "$__std_home_folder/modules/$__std_name"
}

# Removes the links to a package: its own, and those to commands that it no longer has.
__std_pkg_unlink() {
  local __std_link __std_links=("$__std_home_folder/modules/$__std_name")
  for __std_link in "$__std_home_folder"/bin/*; do
    if __std_pkg_owns "$__std_link"; then __std_links+=("$__std_link"); fi
  done
  command rm -f "${__std_links[@]}"
}

__std_pkg_remove() {
  local __std_name=$1
  __std_pkg_check_installed "$1" && __std_pkg_unlink && __std_fs_discard "$__std_home_folder/packages/$1" &&
    echo "removed $1"
}

__std_pkg_clear_cache() {
  __std_fs_discard "$__std_home_folder/cache"
}

# Prints `SUM  ./PATH` for each file, and the target of each link, in an order that is the same everywhere.
__std_pkg_list_sums() (
  __std_fs_find_sha256 && builtin cd "$1" || exit
  command find . -type f -exec "${__std_sha256[@]}" {} + \
    -o -type l -exec sh -c 'for link; do printf "to %s  %s\n" "$(readlink "$link")" "$link"; done' sh {} + |
    LC_ALL=C command sort
)

__std_pkg_verify() {
  local __std_source __std_kind __std_ref __std_version __std_sum __std_pin __std_changed
  local __std_package=$__std_home_folder/packages/$1
  __std_pkg_read_record "$1" || return
  if [[ $__std_kind == link ]]; then
    [[ -d $__std_package/files ]] || __std_fail 1 "$1 is linked to '$__std_source', which is gone"
    return
  fi
  __std_changed=$(
    export LC_ALL=C
    __std_pkg_list_sums "$__std_package/files" | command comm -3 "$__std_package/sums" - |
      command sed 's|.*  \./||' | command sort -u
  ) || return
  [[ -z $__std_changed ]] || __std_fail 1 "$1 has changed: ${__std_changed//$'\n'/, }"
}
