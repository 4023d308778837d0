# Installing from a list.

## pkg::install_list FILE
# Installs each package that FILE lists and that is not installed yet. A line is a source, as `pkg::install` takes it,
# and then any of `name=NAME`, `ref=REF` and `sha256=SUM`. A relative path starts from FILE's folder. Empty lines and
# those that start with `#` are skipped. One failure does not stop the rest.
#
# Example:
#   export STD_PKG_HOME=$PWD/store
#   mkdir 'my tools' notes
#   printf '%s\n' '# What this machine needs' 'my tools name=tools' 'notes' > packages.txt
#   pkg::install_list packages.txt
#   pkg::install_list packages.txt
# Output:
#   installed tools
#   installed notes
#   tools is installed already
#   notes is installed already
pkg::install_list() {
  (($# == 1)) || __std_usage FILE || return
  __std_fs_check_readable "$1" && __std_pkg_changing __std_pkg_install_list "$1"
}

__std_pkg_install_list() {
  local __std_pkg__list __std_parts __std_text __std_line __std_status=0
  fs::read -v __std_pkg__list "$1" || return
  __std_text=${__std_pkg__list#$'\357\273\277'}
  __std_text_replace $'\r' $'\n' $'\t' ' '
  __std_text_lines "$__std_text"
  [[ $1 != */* ]] || builtin cd "${1%/*}/" || return
  for __std_line in "${__std_parts[@]}"; do
    __std_text_trim "$__std_line"
    [[ -z $__std_text || $__std_text == '#'* ]] || (__std_pkg_install_line "$__std_text") || __std_status=1
  done
  return "$__std_status"
}

__std_pkg_install_line() {
  local __std_name='' __std_ref='' __std_pin='' __std_skip __std_source __std_kind __std_text=$1 __std_word __std_options=()
  while __std_word=${__std_text##* } && [[ $__std_text == *' '* ]]; do
    case $__std_word in name=* | ref=* | sha256=*) ;; *) break ;; esac
    __std_options+=("--${__std_word%%=*}" "${__std_word#*=}")
    __std_text_trim_end "${__std_text% *}"
  done
  set -- "$__std_text"
  __std_pkg_options '--name --ref --sha256' "${__std_options[@]}" && __std_pkg_classify "$1" || return
  [[ $__std_name ]] || __std_pkg_guess_name
  __std_pkg_check_name "$__std_name" || return
  if [[ -e $__std_home_folder/packages/$__std_name ]]; then echo "$__std_name is installed already"; else __std_pkg_install "$1"; fi
}
