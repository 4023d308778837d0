## import
# Loads modules: the library's, and your own. `source std.sh` brings this one with it.

# A script's path may be relative, and must still lead to it after a `cd`.
__std_import__start=$PWD
__std_import__loaded=("$__std_home/std.sh" "$__std_home/import.sh")

__std_defer ./import/catalog import::list import::help

## import MODULE...
# Sources each module, once. `import net/http` looks for `net/http.sh` beside the importing file, then
# in each folder of the colon-separated `STD_PATH`, then in the library. A name that starts with `./`
# or `../` is looked for beside the importing file only. Where no file has the name, or the name ends
# in `/`, a folder of that name has all its `.sh` files imported, in order.
#
# A module gets no arguments. Modules may import each other in a cycle: one that is still loading counts
# as loaded. A module is sourced inside a function, so it sets its globals by plain assignment, not with
# `declare`. The status is 1 for a module that is not found, else that of the module's last command.
#
# Example:
#   echo 'echo "loading with $# arguments"; greet() { echo "hello, $1"; }' > greeting.sh
#   import greeting
#   import ./greeting.sh
#   greet world
# Output:
#   loading with 0 arguments
#   hello, world
import() {
  (($#)) || __std_usage 'MODULE...' || return
  local __std_module __std_found __std_status
  for __std_module in "$@"; do
    __std_import_find "$__std_module" "${BASH_SOURCE[1]-}" || return
    # No `||` here: it would turn `set -e` off inside the module.
    if [[ -d $__std_found ]]; then __std_import_folder "$__std_found"; else __std_import_file "$__std_found"; fi
    __std_status=$?
    ((__std_status == 0)) || __std_fail "$__std_status" "'$__std_module' ended with status $__std_status" || return
  done
}

## import::is_main
# Succeeds in the script that bash was started with, and fails in a file that is imported or sourced.
# Use it with `if`: a module that ends in `import::is_main && main` ends with status 1.
#
# Example:
#   echo 'if import::is_main; then echo "tool: run"; else echo "tool: imported"; fi' > tool.sh
#   import tool
#   if import::is_main; then echo 'script: run'; fi
# Output:
#   tool: imported
#   script: run
import::is_main() {
  local __std_frame __std_last=$((${#FUNCNAME[@]} - 1))
  for ((__std_frame = 1; __std_frame <= __std_last; __std_frame++)); do
    case ${FUNCNAME[__std_frame]} in source | import) return 1 ;; esac
  done
  ((__std_last == 0)) || [ "${BASH_SOURCE[1]}" = "${BASH_SOURCE[__std_last]}" ]
}

# Sets __std_folders to STD_PATH's folders and the library's, all absolute.
__std_import_path() {
  local IFS=' ' __std_rest=${STD_PATH-}: __std_folder
  __std_folders=()
  while [[ $__std_rest ]]; do
    __std_folder=${__std_rest%%:*} __std_rest=${__std_rest#*:}
    case $__std_folder in
      '') ;;
      /*) __std_folders+=("$__std_folder") ;;
      *) __std_folders+=("$PWD/$__std_folder") ;;
    esac
  done
  __std_folders+=("$__std_home")
}

# __std_import_find MODULE IMPORTER: sets __std_found to a file or a folder.
__std_import_find() {
  [[ $1 ]] || __std_fail 2 'a module name cannot be empty' || return
  local IFS=' ' __std_importer=$2 __std_folders __std_folder __std_file=$1 __std_tried=''
  if [[ $2 != /* ]]; then
    __std_importer=$__std_import__start/$2
    [[ -f $__std_importer ]] || __std_importer=$PWD/$2
  fi
  # At a prompt, in `bash -c` or from a pipe, there is no importing file.
  [[ -f $__std_importer ]] || __std_importer=$PWD/

  case $1 in
    /*) __std_folders=('') ;;
    . | .. | ./* | ../*) __std_folders=("${__std_importer%/*}") ;;
    *)
      __std_import_path
      __std_folders=("${__std_importer%/*}" "${__std_folders[@]}")
      ;;
  esac

  case $1 in */ | *.sh | *.bash) ;; *) __std_file+=.sh ;; esac
  __std_file=${__std_file#./}
  for __std_folder in "${__std_folders[@]}"; do
    __std_found=$__std_folder/${__std_file#/}
    # A script called test.sh that imports `test` does not mean itself.
    if [[ -f $__std_found && ! $__std_found -ef $__std_importer ]]; then return 0; fi
  done
  for __std_folder in "${__std_folders[@]}"; do
    __std_found=$__std_folder/${1#/}
    if [[ -d $__std_found ]]; then return 0; fi
    __std_tried+=${__std_folder:+${__std_tried:+, }$__std_folder}
  done
  __std_fail 1 "no module '$1'${__std_tried:+ in }$__std_tried"
}

# __std_import_scripts FOLDER: sets __std_files to its .sh files in byte order, or fails if it has none.
__std_import_scripts() {
  __std_bytewise __std_import_glob "$1"
}

__std_import_glob() {
  local __std_flags=$- __std_failglob='' __std_file
  __std_files=()
  if shopt -q failglob; then __std_failglob=1; fi
  shopt -u failglob
  set +f
  for __std_file in "${1%/}"/[!.]*.sh; do
    if [[ -f $__std_file ]]; then __std_files+=("$__std_file"); fi
  done
  [[ -z $__std_failglob ]] || shopt -s failglob
  [ "${__std_flags#*f}" = "$__std_flags" ] || set -f
  ((${#__std_files[@]}))
}

__std_import_folder() {
  local __std_files __std_file __std_status
  __std_import_scripts "$1" || return 0
  for __std_file in "${__std_files[@]}"; do
    __std_import_file "$__std_file"
    __std_status=$?
    ((__std_status == 0)) || return "$__std_status"
  done
}

__std_import_file() {
  local __std_file=$1 __std_other __std_place=${#__std_import__loaded[@]} __std_status
  # The files now being read count as loaded, so that a cycle through the main script ends too.
  for __std_other in "${__std_import__loaded[@]}" "${BASH_SOURCE[@]}"; do
    if [[ $__std_file -ef $__std_other || $__std_file -ef $__std_import__start/$__std_other ]]; then return 0; fi
  done
  __std_import__loaded[__std_place]=$__std_file
  shift
  # shellcheck source=/dev/null
  source "$__std_file"
  __std_status=$?
  ((__std_status == 0)) || __std_import__loaded[__std_place]=''
  return "$__std_status"
}
