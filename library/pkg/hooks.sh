# The user's own changes to a package, which are made again after each upgrade.

## pkg::hook NAME [SCRIPT]
# Keeps a copy of a bash SCRIPT, to run inside each new copy of the package NAME before that is put in place: to build
# it, patch it or move its commands to `bin/`. If the script fails, the install or upgrade changes nothing. A hook stays
# until this is called without a SCRIPT. It is not run for a linked package.
#
# Example:
#   export STD_PKG_HOME=$PWD/store
#   mkdir tool && echo 'echo hello' > tool/tool.sh
#   echo 'mkdir bin && mv tool.sh bin/tool' > fix.sh
#   pkg::hook tool fix.sh
#   pkg::install tool
#   ls store/bin
# Output:
#   installed tool
#   tool
pkg::hook() {
  (($# == 1 || $# == 2)) || __std_usage 'NAME [SCRIPT]' || return
  __std_pkg_check_name "$1" || return
  (($# == 1)) || __std_fs_check_readable "$2" || return
  __std_pkg_changing __std_pkg_set_hook "$@"
}

__std_pkg_set_hook() {
  local __std_hook=$__std_home_folder/hooks/$1
  if (($# == 1)); then command rm -f "$__std_hook"; else command mkdir -p "${__std_hook%/*}" && fs::write "$__std_hook" <"$2"; fi
}

# The package's sum stays that of its source, while pkg::verify goes by the files as the hook left them.
__std_pkg_run_hook() {
  local __std_hook=$__std_home_folder/hooks/$__std_name
  [[ -f $__std_hook && $__std_kind != link ]] || return 0
  (builtin cd "$__std_files" && exec "$BASH" -e "$__std_hook") </dev/null >&2 ||
    __std_fail 1 "the hook of $__std_name ended with status $?" || return
  __std_pkg_list_sums "$__std_files" >"$__std_work/package/sums"
}
