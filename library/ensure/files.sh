# The kinds of state that come with the module. None replaces a thing of another kind, such as a folder with a file.

# __std_ensure_path KIND TITLE PATH ARGUMENT...: the two functions get a path that cannot be taken for an option.
__std_ensure_path() {
  local __std_kind=$1 __std_title=$2 __std_path=$3
  [[ $3 ]] || __std_fail 2 'the path is empty' || return
  [ "${3#-}" = "$3" ] || __std_path=./$3
  shift 3
  __std_ensure_run "$__std_title" "__std_ensure_check_$__std_kind" "__std_ensure_apply_$__std_kind" "$__std_path" "$@"
}

__std_ensure_read_mode() {
  case $1 in
    [01234567][01234567][01234567] | [01234567][01234567][01234567][01234567]) __std_mode=$1 ;;
    *) __std_fail 2 "'$1' is not a mode such as 644" ;;
  esac
}

## ensure::file [--mode MODE] PATH [TEXT]
# PATH is a file, and holds just TEXT if that is given. No newline is added. The file is replaced in one step, and is at no
# moment more readable than MODE allows.
#
# Example:
#   ensure::file --mode 600 token.txt $'s3cret\n'
#   ensure::file --mode 600 token.txt $'s3cret\n'
# Output:
#   changed  file token.txt
#   ok       file token.txt
ensure::file() {
  local __std_mode=''
  if (($# > 2)) && [ "$1" = --mode ]; then __std_ensure_read_mode "$2" && shift 2 || return; fi
  (($# == 1 || $# == 2)) || __std_usage '[--mode MODE] PATH [TEXT]' || return
  __std_ensure_path file "file $1" "$@"
}

__std_ensure_check_file() {
  local __std_ensure__text
  [[ -f $1 ]] && __std_ensure_check_mode "$1" || return 1
  (($# == 1)) || { fs::read -v __std_ensure__text "$1" 2>/dev/null && [ "$__std_ensure__text" = "$2" ]; }
}

__std_ensure_apply_file() {
  [[ -f $1 || ! -e $1 ]] || __std_fail 1 "'$1' is there, and is not a file" || return
  if [[ -z $__std_mode ]]; then
    [[ -f $1 && $# == 1 ]] || fs::write "$1" "${2-}"
  elif [[ -f $1 && $# == 1 ]]; then
    __std_ensure_apply_mode "$1"
  else
    # A read-only file could not be replaced, and a readable one would pass its mode on to the new text.
    { [[ ! -f $1 ]] || command chmod 600 "$1"; } && (umask 077 && fs::write "$1" "${2-}") && __std_ensure_apply_mode "$1"
  fi
}

## ensure::folder [--mode MODE] PATH
# PATH is a folder. Those above it are made too.
#
# Example:
#   ensure::folder --mode 700 data/private
# Output:
#   changed  folder data/private
ensure::folder() {
  local __std_mode=''
  if (($# == 3)) && [ "$1" = --mode ]; then __std_ensure_read_mode "$2" && shift 2 || return; fi
  (($# == 1)) || __std_usage '[--mode MODE] PATH' || return
  __std_ensure_path folder "folder $1" "$1"
}

__std_ensure_check_folder() {
  [[ -d $1 ]] && __std_ensure_check_mode "$1"
}

__std_ensure_apply_folder() {
  command mkdir -p "$1" && { [[ -z $__std_mode ]] || __std_ensure_apply_mode "$1"; }
}

## ensure::mode PATH MODE
# PATH, which must exist, has this mode.
#
# Example:
#   touch deploy.sh
#   ensure::mode deploy.sh 755
# Output:
#   changed  mode 755 of deploy.sh
ensure::mode() {
  (($# == 2)) || __std_usage 'PATH MODE' || return
  local __std_mode
  __std_ensure_read_mode "$2" && __std_ensure_path mode "mode $2 of $1" "$1"
}

# `stat` differs between Linux and macOS, and `find` does not.
__std_ensure_check_mode() {
  [[ $__std_mode ]] || return 0
  [ "${1#/}" != "$1" ] || set -- "./$1"
  [[ -e $1 && $(command find -H "$1" -prune -perm "$__std_mode") ]]
}

# Only with five digits does GNU chmod clear a folder's set-group bit.
__std_ensure_apply_mode() {
  command chmod "00$__std_mode" "$1"
}

## ensure::link PATH TARGET
# PATH is a symbolic link to TARGET.
#
# Example:
#   ensure::link current releases/1
#   ensure::link current releases/2
#   readlink current
# Output:
#   changed  link current -> releases/1
#   changed  link current -> releases/2
#   releases/2
ensure::link() {
  (($# == 2)) || __std_usage 'PATH TARGET' || return
  __std_ensure_path link "link $1 -> $2" "$@"
}

__std_ensure_check_link() {
  [[ -L $1 ]] && [ "$(command readlink "$1" && echo .)" = "$2"$'\n.' ]
}

__std_ensure_apply_link() {
  [[ -L $1 || ! -e $1 ]] || __std_fail 1 "'$1' is there, and is not a link" || return
  command ln -sfn -- "$2" "$1"
}

## ensure::absent PATH
# There is nothing at PATH. A folder is removed only if it is empty.
#
# Example:
#   touch old.lock
#   ensure::absent old.lock
# Output:
#   changed  no old.lock
ensure::absent() {
  (($# == 1)) || __std_usage PATH || return
  __std_ensure_path absent "no $1" "$1"
}

__std_ensure_check_absent() {
  [[ ! -e $1 && ! -L $1 ]]
}

__std_ensure_apply_absent() {
  if [[ -d $1 && ! -L $1 ]]; then command rmdir "$1"; else command rm -f "$1"; fi
}

## ensure::line [--instead-of PREFIX] FILE LINE
# FILE has LINE. It is added at the end, with the file's own line ends. With `--instead-of` it takes the place of the first
# line that starts with PREFIX, and any other such line goes.
#
# Example:
#   printf '%s\n' 'Port 22' 'UseDNS no' > sshd_config
#   ensure::line --instead-of 'Port ' sshd_config 'Port 2222'
#   cat sshd_config
# Output:
#   changed  line in sshd_config
#   Port 2222
#   UseDNS no
ensure::line() {
  local __std_prefix=''
  if (($# == 4)) && [ "$1" = --instead-of ] && [[ $2 ]]; then __std_prefix=$2 && shift 2; fi
  (($# == 2)) || __std_usage '[--instead-of PREFIX] FILE LINE' || return
  [[ $2 != *$'\n'* && $2 != *$'\r'* ]] || __std_fail 2 'a line cannot hold a line end' || return
  __std_ensure_path line "line in $1" "$@"
}

__std_ensure_check_line() {
  local __std_text __std_differs
  __std_bytewise __std_ensure_place_line "$@" || return 2
  [[ -z $__std_differs ]]
}

__std_ensure_apply_line() {
  local __std_text __std_differs
  __std_bytewise __std_ensure_place_line "$@" && fs::write "$1" "$__std_text"
}

# __std_ensure_place_line FILE LINE: sets __std_text to the file as it should be, and __std_differs if it is not so.
__std_ensure_place_line() {
  local __std_ensure__text='' __std_parts __std_line __std_lines=() __std_cr='' __std_is_placed=''
  [[ ! -e $1 ]] || fs::read -v __std_ensure__text "$1" || return
  __std_text_lines "$__std_ensure__text"
  __std_differs=''
  [[ ${__std_parts[0]-} != *$'\r' ]] || __std_cr=$'\r'
  if ((${#__std_parts[@]})); then
    for __std_line in "${__std_parts[@]}"; do
      if [ "${__std_line%$'\r'}" = "$2" ]; then
        __std_is_placed=1
      elif [ "${__std_line#"$__std_prefix"}" != "$__std_line" ]; then
        __std_differs=1
        [[ -z $__std_is_placed ]] || continue
        __std_line=$2$__std_cr __std_is_placed=1
      fi
      __std_lines+=("$__std_line")
    done
  fi
  [[ $__std_is_placed ]] || __std_lines+=("$2$__std_cr") __std_differs=1
  __std_text_join $'\n' "${__std_lines[@]}" ''
}

## ensure::ini FILE SECTION KEY VALUE
# KEY has VALUE in an INI file, as `config::set` writes it.
#
# Example:
#   ensure::ini app.ini db port 5432
#   ensure::ini app.ini db port 5432
# Output:
#   changed  [db] port in app.ini
#   ok       [db] port in app.ini
ensure::ini() {
  (($# == 4)) || __std_usage 'FILE SECTION KEY VALUE' || return
  __std_ensure_path ini "[$2] $3 in $1" "$@"
}

__std_ensure_check_ini() {
  local __std_ensure__text
  # A default that differs from the value stands for a key that is not there.
  config::get -v __std_ensure__text "$1" "$2" "$3" "not $4" || return 2
  [ "$__std_ensure__text" = "$4" ]
}

__std_ensure_apply_ini() {
  config::set "$@"
}
