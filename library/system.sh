## system
# Which system this is, where a program keeps its files, and work that needs another user's rights. For those it uses `sudo`,
# unless it is root already.

import ./system/rights

## system::os [-v NAME]
# A short name of the system: `macos`, `freebsd`, or on Linux the distribution's `ID`, such as `debian` or `fedora`.
#
# Example:
#   system::os
# Output:
#   debian
system::os() {
  local __std_out __std_skip __std_line __std_name=${OSTYPE%%[-0123456789]*} __std_file=/etc/os-release
  __std_parse 0 0 '' "$@" || return
  [[ -r $__std_file ]] || __std_file=/usr/lib/os-release
  if [ "$__std_name" = darwin ]; then
    __std_name=macos
  elif [[ -r $__std_file ]]; then
    while IFS='' read -r __std_line || [[ $__std_line ]]; do
      [ "${__std_line#ID=}" = "$__std_line" ] || __std_name=${__std_line#ID=}
    done <"$__std_file"
  fi
  __std_return "${__std_name//[\"\']/}"
}

## system::package_manager [-v NAME]
# The command that installs the system's packages: the first on `PATH` of `apt-get`, `dnf`, `yum`, `zypper`, `pacman`, `apk`,
# `xbps-install`, `emerge`, `pkg`, `brew` and `port`. Fails quietly if there is none.
#
# Example:
#   mkdir bin && touch bin/apk && chmod +x bin/apk
#   PATH=$PWD/bin system::package_manager
# Output:
#   apk
system::package_manager() {
  local __std_out __std_skip __std_name
  __std_parse 0 0 '' "$@" || return
  for __std_name in apt-get dnf yum zypper pacman apk xbps-install emerge pkg brew port; do
    type -P "$__std_name" >/dev/null || continue
    __std_return "$__std_name"
    return
  done
  return 1
}

## system::xdg [-v NAME] config|data|cache|state|runtime [PROGRAM]
# Where such files belong, by the XDG rules: the folder in `XDG_CONFIG_HOME` and its kin if that is absolute, or else the usual
# one under `HOME`. There is no usual `runtime` folder, so that can fail. The folder is not made.
#
# Example:
#   HOME=/home/ada XDG_CONFIG_HOME='' system::xdg config backup
#   XDG_CACHE_HOME=/var/cache system::xdg cache
# Output:
#   /home/ada/.config/backup
#   /var/cache
system::xdg() {
  local __std_out __std_skip __std_folder __std_usual=''
  __std_parse 1 2 'config|data|cache|state|runtime [PROGRAM]' "$@" || return
  shift "$__std_skip"
  case $1 in
    config) __std_folder=${XDG_CONFIG_HOME-} __std_usual=.config ;;
    data) __std_folder=${XDG_DATA_HOME-} __std_usual=.local/share ;;
    cache) __std_folder=${XDG_CACHE_HOME-} __std_usual=.cache ;;
    state) __std_folder=${XDG_STATE_HOME-} __std_usual=.local/state ;;
    runtime) __std_folder=${XDG_RUNTIME_DIR-} ;;
    *) __std_usage '[-v NAME] config|data|cache|state|runtime [PROGRAM]' || return ;;
  esac
  if [ "${__std_folder#/}" = "$__std_folder" ]; then
    [[ $__std_usual ]] || __std_fail 1 'XDG_RUNTIME_DIR is not set' || return
    [[ ${HOME-} ]] || __std_fail 1 'HOME is not set' || return
    __std_folder=${HOME%/}/$__std_usual
  fi
  __std_return "${__std_folder%/}${2:+/}${2-}"
}
