# What there is to import, and its help.

## import::list [-v NAME]
# The names of the modules in `STD_PATH` and in the library.
#
# Example:
#   mkdir -p modules && touch modules/deploy.sh
#   STD_PATH=modules import::list | grep -x -e deploy -e array
# Output:
#   deploy
#   array
import::list() {
  local __std_out='' __std_skip __std_folders __std_folder __std_files __std_file __std_names=() __std_seen=/std/
  (($# == 0)) || __std_parse 0 0 '' "$@" || return
  __std_import_path
  for __std_folder in "${__std_folders[@]}"; do
    __std_import_scripts "$__std_folder" || continue
    for __std_file in "${__std_files[@]}"; do
      __std_file=${__std_file##*/}
      __std_file=${__std_file%.sh}
      [ "${__std_seen#*/"$__std_file"/}" = "$__std_seen" ] || continue
      __std_seen+=$__std_file/
      __std_names+=("$__std_file")
    done
  done
  __std_return_array __std_names
}

## import::help MODULE[::FUNCTION]
# Prints a function's doc comment, or a module's with a list of its functions. Nothing is imported.
# It reads your own modules too: a doc comment is a `## ` line and the `#` lines under it.
#
# Example:
#   printf '%s\n' '## greeting::say NAME' '# Greets NAME.' 'greeting::say() { echo "hi, $1"; }' > greeting.sh
#   import::help greeting::say
# Output:
#   greeting::say NAME
#     Greets NAME.
import::help() {
  (($# == 1)) || __std_usage 'MODULE[::FUNCTION]' || return
  local __std_found __std_files __std_file __std_help=''
  # The first call comes through a stand-in in std.sh.
  local __std_frame=1
  [ "${FUNCNAME[1]-}" != __std_load ] || __std_frame=3
  __std_import_find "${1%%::*}" "${BASH_SOURCE[__std_frame]-}" || return
  [[ -d $__std_found ]] || __std_import_read_help "$1" "$__std_found"
  if __std_import_scripts "${__std_found%.sh}"; then
    for __std_file in "${__std_files[@]}"; do __std_import_read_help "$1" "$__std_file"; done
  fi
  [[ $__std_help ]] || __std_fail 1 "'$1' has no doc comment" || return
  printf '%s' "$__std_help"
}

# __std_import_read_help TOPIC FILE: adds to __std_help.
__std_import_read_help() {
  local IFS=' ' __std_line __std_title __std_wanted=''
  while IFS='' read -r __std_line || [[ $__std_line ]]; do
    case $__std_line in
      '## '*)
        __std_title=${__std_line#'## '} __std_wanted=''
        if [ "${__std_title%% *}" = "${1##*/}" ]; then __std_wanted=1; fi
        if [[ $__std_wanted || $1 != *::* ]]; then __std_help+=$__std_title$'\n'; fi
        ;;
      '# shellcheck '* | '# bashlab: '*) ;;
      '#') __std_help+=${__std_wanted:+$'\n'} ;;
      '# '*) [[ -z $__std_wanted ]] || __std_help+=" ${__std_line#'#'}"$'\n' ;;
      *) __std_wanted='' ;;
    esac
  done <"$2"
}
