# Brings a package from __std_source into the new folder __std_files. There is a function for each kind.

# Sets __std_kind, and __std_source to a form that holds in any folder.
__std_pkg_classify() {
  local __std_path
  __std_source=${1#git+}
  [[ $__std_source && $__std_source != -* && $1 != *$'\n'* ]] || __std_fail 2 "'$1' is not a source" || return
  case $__std_source in
    https://* | http://* | file://* | git://* | ssh://* | git@*:*) __std_kind=url ;;
    *://*) __std_fail 2 "'${1%%://*}' is not a protocol that a package can come by" || return ;;
    *)
      [[ -e $__std_source ]] || __std_fail 1 "'$__std_source' does not exist" || return
      if [[ -d $__std_source ]]; then __std_kind=folder; else __std_kind='file'; fi
      __std_fs_resolve "$__std_source"
      __std_source=$__std_path
      ;;
  esac
  case $1 in git+* | git@* | git://* | ssh://* | *.git | *.git/) __std_kind=git ;; esac
  [[ -z $__std_ref ]] || __std_kind=git
}

# Sets __std_file_name to the last part of the source.
__std_pkg_file_name() {
  __std_file_name=$__std_source
  [[ $__std_kind != url ]] || __std_file_name=${__std_file_name%%[?#]*}
  __std_file_name=${__std_file_name%/}
  __std_file_name=${__std_file_name##*[/:]}
}

# tools-v1.2.tar.gz is `tools`.
__std_pkg_guess_name() {
  local __std_file_name __std_ending
  __std_pkg_file_name
  __std_name=$__std_file_name
  for __std_ending in .gz .bz2 .xz .tar .tgz .zip .git .sh .bash; do __std_name=${__std_name%"$__std_ending"}; done
  __std_name=${__std_name%%-[0123456789]*}
  __std_name=${__std_name%%-v[0123456789]*}
}

__std_pkg_fetch_link() {
  [[ -d $__std_source ]] || __std_fail 1 "'$__std_source' is not a folder" || return
  command ln -s "$__std_source" "$__std_files"
}

__std_pkg_fetch_folder() {
  local __std_entry __std_entries=()
  [[ -d $__std_source ]] || __std_fail 1 "'$__std_source' is not a folder" || return
  ! __std_fs_holds "$__std_source" "$__std_home_folder" ||
    __std_fail 1 "'$__std_source' holds the packages' own folder" || return
  for __std_entry in "$__std_source"/*; do
    [[ $__std_entry == */.git ]] || __std_entries+=("$__std_entry")
  done
  command mkdir "$__std_files" || return
  ((${#__std_entries[@]} == 0)) || command cp -RP "${__std_entries[@]}" "$__std_files"
}

__std_pkg_fetch_file() {
  __std_pkg_unpack "$__std_source"
}

__std_pkg_fetch_url() {
  local __std_cached=$__std_home_folder/cache/$__std_pin
  if [[ -f $__std_cached && $(fs::checksum "$__std_cached") == "$__std_pin" ]]; then
    __std_pkg_unpack "$__std_cached"
    return
  fi
  __std_pkg_download "$__std_work/download" || __std_fail 1 "cannot download '$__std_source'" || return
  __std_pkg_unpack "$__std_work/download" && command mv -f "$__std_work/download" "$__std_home_folder/cache/$__std_sum"
}

__std_pkg_download() {
  if [[ $__std_source == file://* ]]; then
    local __std_text=${__std_source#file://}
    __std_text_replace "\\" '%5c' % '\x'
    printf -v __std_text %b "/${__std_text#*/}"
    command cp "$__std_text" "$1"
  elif util::has_command curl; then
    # A redirect may lead to https only, unless the source itself is plain http.
    curl --fail --silent --show-error --location --globoff --proto-redir "=https,${__std_source%%:*}" \
      --connect-timeout 30 --output "$1" "$__std_source"
  elif util::has_command wget; then
    wget -q -T 30 -O "$1" "$__std_source"
  else
    __std_fail 1 'needs curl or wget'
  fi
}

# Keeps a mirror, so that an upgrade fetches only what is new, and a commit that is there needs no network.
__std_pkg_fetch_git() {
  local __std_mirror __std_commit __std_wanted=${__std_ref:-HEAD}
  util::has_command git || __std_fail 1 'needs git' || return
  # Inside a git hook these would point every command at the user's repository.
  unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_OBJECT_DIRECTORY
  __std_mirror=$__std_home_folder/cache/$(command cksum <<<"$__std_source" | command tr ' ' -)-$__std_name.git
  if [[ ! -d $__std_mirror ]]; then
    git clone --quiet --mirror -- "$__std_source" "$__std_work/mirror" && command mv "$__std_work/mirror" "$__std_mirror"
  elif ! __std_pkg_find_commit || [[ $__std_commit != "$__std_ref" ]]; then
    git --git-dir="$__std_mirror" fetch --quiet --prune -- "$__std_source" '+refs/*:refs/*'
  fi || __std_fail 1 "cannot fetch '$__std_source'" || return
  __std_pkg_find_commit || __std_fail 1 "'$__std_source' has no '$__std_wanted'" || return
  command mkdir "$__std_files" && git --git-dir="$__std_mirror" archive "$__std_commit" | __std_pkg_untar - "$__std_files"
}

__std_pkg_find_commit() {
  __std_commit=$(git --git-dir="$__std_mirror" rev-parse --quiet --verify "$__std_wanted^{commit}")
}

# Sets __std_sum. Nothing is unpacked before that has been checked.
__std_pkg_unpack() {
  local __std_file_name
  __std_sum=$(fs::checksum "$1") && __std_pkg_check_pin || return
  __std_pkg_file_name
  case $__std_file_name in
    *.tar | *.tar.gz | *.tgz | *.tar.bz2 | *.tar.xz) __std_pkg_extract "$1" __std_pkg_untar tar -tf ;;
    *.zip) __std_pkg_extract "$1" __std_pkg_unzip unzip -Z1 ;;
    *) __std_pkg_wrap_script "$1" ;;
  esac
}

# __std_pkg_extract FILE EXTRACTOR LISTER...
__std_pkg_extract() {
  local __std_archive=$1 __std_extractor=$2 __std_listing __std_top
  shift 2
  util::has_command "$1" || __std_fail 1 "needs $1" || return
  __std_listing=$(command "$@" "$__std_archive" 2>/dev/null) || __std_fail 1 "'$__std_source' is damaged" || return
  case $'\n'$__std_listing$'\n' in
    *$'\n'/* | *[$'\n'/]..[$'\n'/]*) __std_fail 1 "'$__std_source' has a path that leads out of its folder" || return ;;
  esac
  command mkdir "$__std_work/unpacked" && "$__std_extractor" "$__std_archive" "$__std_work/unpacked" ||
    __std_fail 1 "'$__std_source' cannot be unpacked" || return
  # Most archives have all in one folder, such as tools-1.2/.
  __std_top=("$__std_work"/unpacked/*)
  if [[ ${#__std_top[@]} != 1 || ! -d ${__std_top[0]} || -L ${__std_top[0]} || ${__std_top[0]} == */unpacked/bin ||
    ${__std_top[0]} == */unpacked/lib ]]; then
    __std_top=("$__std_work/unpacked")
  fi
  command mv "${__std_top[0]}" "$__std_files"
}

__std_pkg_untar() {
  command tar -x --no-same-owner --no-same-permissions -f "$1" -C "$2"
}

__std_pkg_unzip() {
  command unzip -q -o "$1" -d "$2" </dev/null
}

# A file that ends in .sh or .bash is a module, and one that starts with #! is a command. It may be both.
__std_pkg_wrap_script() {
  local __std_start='' __std_command=${__std_file_name%.sh}
  __std_command=${__std_command%.bash}
  read -r -n 2 __std_start <"$1"
  [[ $__std_start == '#!' || $__std_command != "$__std_file_name" ]] ||
    __std_fail 1 "'$__std_source' is neither an archive nor a script" || return
  command mkdir -p "$__std_files"/{bin,lib} || return
  [[ $__std_start != '#!' ]] || command cp "$1" "$__std_files/bin/$__std_command" || return
  [[ $__std_command == "$__std_file_name" ]] || command cp "$1" "$__std_files/lib/$__std_command.sh"
}
