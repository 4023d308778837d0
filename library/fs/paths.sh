# Paths. The private functions leave their result in __std_path.

# A script's path may be relative, and must still lead to it after a `cd`.
__std_fs__start=${__std_import__start-$PWD}

## fs::script_dir [-v NAME]
# The real folder of the file that calls it: through symbolic links, and after any `cd`.
#
# Example:
#   here=$(pwd -P)
#   cd /
#   fs::script_dir -v folder
#   [[ $folder == "$here" ]] && echo 'found it again'
# Output:
#   found it again
fs::script_dir() {
  local __std_out __std_skip __std_path=${BASH_SOURCE[1]-}
  __std_parse 0 0 '' "$@" || return
  if [[ $__std_path != /* && -f $__std_fs__start/$__std_path ]]; then __std_path=$__std_fs__start/$__std_path; fi
  [[ -f $__std_path ]] || __std_fail 1 'the caller is not in a file' || return
  __std_fs_resolve "$__std_path" follow || return
  __std_path=${__std_path%/*}
  __std_return "${__std_path:-/}"
}

## fs::real_path [-v NAME] PATH
# The absolute path, with every symbolic link followed. The file need not exist.
#
# Example:
#   ln -s /no/such/folder link
#   fs::real_path link/../file
# Output:
#   /no/such/file
fs::real_path() {
  local __std_out __std_skip __std_path
  __std_parse 1 1 'PATH' "$@" || return
  shift "$__std_skip"
  __std_fs_resolve "$1" follow && __std_return "$__std_path"
}

## fs::absolute [-v NAME] PATH
# The absolute path, with no `.`, `..` or doubled slash. It works on the text, and follows no link.
#
# Example:
#   cd /usr
#   fs::absolute ./local//lib/../bin/
# Output:
#   /usr/local/bin
fs::absolute() {
  local __std_out __std_skip __std_path
  __std_parse 1 1 'PATH' "$@" || return
  shift "$__std_skip"
  __std_fs_resolve "$1" && __std_return "$__std_path"
}

## fs::relative [-v NAME] FOLDER PATH
# The way from FOLDER to PATH. It works on the text, and follows no link.
#
# Example:
#   fs::relative /srv/app/releases /srv/data/db.sqlite
# Output:
#   ../../data/db.sqlite
fs::relative() {
  local __std_out __std_skip __std_path __std_base __std_up=''
  __std_parse 2 2 'FOLDER PATH' "$@" || return
  shift "$__std_skip"
  __std_fs_resolve "$1" || return
  __std_base=${__std_path%/}
  __std_fs_resolve "$2" || return
  __std_path=${__std_path%/}/
  while [ "${__std_path:0:${#__std_base}+1}" != "$__std_base/" ]; do
    __std_base=${__std_base%/*} __std_up+=../
  done
  __std_path=$__std_up${__std_path:${#__std_base}+1}
  __std_path=${__std_path%/}
  __std_return "${__std_path:-.}"
}

## fs::find_up [-v NAME] FILE [FOLDER]
# The path of the nearest FILE in FOLDER, or the current one, or any folder above. Fails if there is none.
#
# Example:
#   mkdir -p project/src/deep && touch project/Makefile
#   fs::find_up -v makefile Makefile project/src/deep
#   fs::relative . "$makefile"
# Output:
#   project/Makefile
fs::find_up() {
  local __std_out __std_skip __std_path
  __std_parse 1 2 'FILE [FOLDER]' "$@" || return
  shift "$__std_skip"
  [[ $1 ]] || __std_fail 2 'a path cannot be empty' || return
  __std_fs_resolve "${2-.}" || return
  __std_path=${__std_path%/}
  until [[ -e $__std_path/$1 ]]; do
    [[ $__std_path ]] || return 1
    __std_path=${__std_path%/*}
  done
  __std_return "$__std_path/$1"
}

# An absolute path cannot be taken for an option, and holds after a `cd`.
__std_fs_absolute() {
  if [[ $1 == /* ]]; then __std_path=$1; else __std_path=${PWD%/}/$1; fi
}

# __std_fs_resolve PATH [follow]
__std_fs_resolve() {
  [[ $1 ]] || __std_fail 2 'a path cannot be empty' || return
  local __std_rest __std_part __std_target __std_links=0
  __std_fs_absolute "$1"
  __std_rest=$__std_path/ __std_path=''
  while [[ $__std_rest ]]; do
    __std_part=${__std_rest%%/*} __std_rest=${__std_rest#*/}
    if [[ $__std_part == .. ]]; then
      __std_path=${__std_path%/*}
    elif [[ -z $__std_part || $__std_part == . ]]; then
      continue
    elif [[ ${2-} && -L $__std_path/$__std_part ]]; then
      # Linux gives up after as many.
      ((++__std_links <= 40)) || __std_fail 1 "'$1' has a loop of symbolic links" || return
      __std_target=$(command readlink -n "$__std_path/$__std_part" && echo /) || return
      [[ $__std_target != /* ]] || __std_path=''
      __std_rest=$__std_target$__std_rest
    else
      __std_path+=/$__std_part
    fi
  done
  __std_path=${__std_path:-/}
}

# Follows the links in a path's folder, but not the last part, which may itself be the link to work on.
__std_fs_locate() {
  local __std_name=$1
  while [[ $__std_name == ?*/ ]]; do __std_name=${__std_name%/}; done
  case /$__std_name in
    / | // | */. | */..) __std_fs_resolve "$1" follow ;;
    *)
      __std_fs_absolute "$__std_name"
      __std_fs_resolve "${__std_path%/*}/" follow && __std_path=${__std_path%/}/${__std_name##*/}
      ;;
  esac
}
