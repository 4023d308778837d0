# Work as another user.

__std_system_as_root() {
  if ((EUID == 0)); then (PATH=$PATH:/usr/sbin:/sbin && exec "$@"); else __std_system_sudo -- "$@"; fi
}

__std_system_sudo() {
  type -P sudo >/dev/null || __std_fail 1 'needs sudo' || return
  command sudo "$@"
}

## system::as_user USER COMMAND [ARGUMENT...]
# Runs COMMAND, which may be a function, in a new bash as USER, and returns its status. That bash gets your functions, `set -e`,
# `-u` and `pipefail`, and the modules that you have imported, if USER can read the library and this is no bundle. It gets none
# of your variables: pass them as arguments. Other users can see the functions' text in the list of processes.
#
# Example:
#   report() { echo "$(id -un) has $# arguments"; }
#   system::as_user nobody report 'one two' '$(three)'
# Output:
#   nobody has 2 arguments
system::as_user() {
  (($# >= 2)) && [[ $1 && $1 != -* ]] || __std_usage 'USER COMMAND [ARGUMENT...]' || return
  local __std_user=$1 __std_code __std_flags=$-
  shift
  __std_code=$(__std_system_print_code) || return
  # The first argument is the code, so that nothing else is ever parsed.
  set -- "$BASH" -c 'eval "$1"; shift; "$@"' "${0##*/}" "$__std_code" "$@"
  if ((EUID == 0)) && type -P runuser >/dev/null; then command runuser -u "$__std_user" -- "$@"; else __std_system_sudo -u "$__std_user" -- "$@"; fi
}

__std_system_print_code() {
  local __std_names __std_name __std_modules=' ' __std_library=${__std_home-/dev/null}
  __std_fields __std_names $'\n' "$(compgen -A function)"
  [[ -z ${__std_home-} ]] || printf 'if [[ -r %q ]]; then source %q; fi\n' "$__std_home/std.sh" "$__std_home/std.sh"
  echo 'shopt -s extglob'
  for __std_name in "${__std_names[@]}"; do
    case $__std_name in __std_* | import | import::* | command_not_found_handle) continue ;; esac
    if [[ $__std_name != *::* || ! -f $__std_library/${__std_name%%::*}.sh ]]; then
      declare -f -- "$__std_name"
    elif [ "${__std_modules#*" ${__std_name%%::*} "}" = "$__std_modules" ]; then
      __std_modules+="${__std_name%%::*} "
      printf 'if declare -F import >/dev/null; then import %q; fi\n' "$__std_library/${__std_name%%::*}"
    fi
  done
  shopt -q extglob || echo 'shopt -u extglob'
  shopt -po nounset pipefail || :
  [ "${__std_flags#*e}" = "$__std_flags" ] || echo 'set -e'
}

## system::chroot [--bind FOLDER]... ROOT COMMAND [ARGUMENT...]
# Runs COMMAND as root inside ROOT, with `/proc`, `/dev` and each FOLDER mounted at the same path there. Only COMMAND and its
# children see those mounts, so they are gone however it ends, even by `KILL`, and removing ROOT cannot reach into them.
# It needs Linux.
#
# Example:
#   mkdir jail && ln -s usr/bin usr/lib jail/ && echo 'inside' > jail/note.txt
#   system::chroot --bind /usr jail cat /note.txt
#   ls jail/usr
# Output:
#   inside
system::chroot() {
  local __std_folders=(/proc /dev) __std_root
  while (($# > 2)) && [ "$1" = --bind ]; do
    [[ $2 == /?* && -d $2 ]] || __std_fail 2 "'$2' is not the absolute path of a folder" || return
    __std_folders+=("$2")
    shift 2
  done
  (($# >= 2)) || __std_usage '[--bind FOLDER]... ROOT COMMAND [ARGUMENT...]' || return
  [[ -d $1 ]] || __std_fail 1 "'$1' is not a folder" || return
  type -P unshare >/dev/null || __std_fail 1 'needs unshare, which only Linux has' || return
  __std_root=$1
  [ "${1#/}" != "$1" ] || __std_root=$PWD/$1
  shift
  __std_system_as_root unshare --mount --propagation private /bin/sh -c '
    root=$1
    while shift && [ "$1" != -- ]; do
      mkdir -p "$root$1" && mount --rbind "$1" "$root$1" || exit
    done
    shift
    exec chroot "$root" "$@"' sh "$__std_root" "${__std_folders[@]}" -- "$@"
}

## system::sudo_rule [--no-password] NAME GROUP COMMAND...
# Lets the members of GROUP run each COMMAND as root, by the file `/etc/sudoers.d/NAME`. A COMMAND is an absolute path, and then
# any fixed arguments; with none, sudo allows all. Wildcards are refused. The file is checked by `visudo` and then put in place
# in one step, so a mistake or a crash cannot break sudo.
#
# Example:
#   system::sudo_rule --no-password restart-web staff '/usr/bin/systemctl restart web'
#   sudo cat /etc/sudoers.d/restart-web
# Output:
#   %staff ALL=(root) NOPASSWD: /usr/bin/systemctl restart web
system::sudo_rule() {
  local __std_tag='' __std_rule __std_word __std_file __std_before=''
  if [ "${1-}" = --no-password ]; then __std_tag='NOPASSWD: ' && shift; fi
  (($# >= 3)) || __std_usage '[--no-password] NAME GROUP COMMAND...' || return
  __std_bytewise __std_system_check_rule "$@" || return
  __std_file=/etc/sudoers.d/$1 __std_rule="%$2 ALL=(root) $__std_tag"
  shift 2
  for __std_word; do __std_rule+=$__std_before$__std_word __std_before=', '; done
  # Sudo skips a file with a dot in its name, and so never reads the draft.
  __std_system_as_root /bin/sh -c '
    grep -Eq "^[@#]includedir +(/private)?/etc/sudoers.d" /etc/sudoers || { echo "/etc/sudoers does not include /etc/sudoers.d" >&2; exit 1; }
    draft=$(mktemp "$1.XXXXXX") || exit
    printf "%s\n" "$2" >"$draft" && chmod 440 "$draft" && visudo -cqf "$draft" && mv -f "$draft" "$1" && exit
    rm -f "$draft"
    exit 1' sh "$__std_file" "$__std_rule" || __std_fail 1 "the rule was not installed: $__std_rule"
}

__std_system_check_rule() {
  local __std_word
  [[ $1 == [A-Za-z0-9]* && $1 != *[!A-Za-z0-9_-]* ]] || __std_fail 2 "'$1' is not a name for a rule" || return
  [[ $2 == [A-Za-z_]* && $2 != *[!A-Za-z0-9_.-]* ]] || __std_fail 2 "'$2' is not the name of a group" || return
  shift 2
  for __std_word; do
    [[ $__std_word == /* && ${__std_word%% *} != */ && $__std_word != *[!A-Za-z0-9_./@+\ -]* ]] ||
      __std_fail 2 "'$__std_word' is not an absolute path with plain arguments" || return
  done
}
