## plugin
# Lets others extend your tool. A plugin is a file `NAME.sh` that defines a function `on_HOOK` for each hook it takes part in.
#
# A plugin is read afresh for each call, in a subshell that ends at its first failure. So it sees your variables and
# functions but cannot change them, two plugins cannot disturb each other, and one that fails or exits does not stop the
# rest. It answers by printing. This guards against mistakes, not against malice: a plugin can do all that you can.

import ./array
import ./error

# A kind has __std_plugin__folders_KIND, __std_plugin__hooks_KIND and __std_plugin__enabled_KIND.

## plugin::kind KIND PATH [HOOK...]
# Declares a kind of plugin. They are looked for in the colon-separated folders of PATH, where an earlier folder wins, and
# must have each HOOK.
#
# Example:
#   mkdir formats && echo 'on_print() { echo "<b>$1</b>"; }' > formats/html.sh
#   plugin::kind format "formats:$HOME/.config/tool/formats" print
#   plugin::enable format html
#   plugin::call format print hello
# Output:
#   <b>hello</b>
plugin::kind() {
  (($# >= 2)) || __std_usage 'KIND PATH [HOOK...]' || return
  local __std_kind=$1 __std_parts __std_folders=() __std_folder
  __std_check_name "$1" || return
  __std_fields __std_parts : "$2"
  shift 2
  for __std_folder; do __std_check_name "$__std_folder" || return; done
  ((${#__std_parts[@]} == 0)) || for __std_folder in "${__std_parts[@]}"; do
    case $__std_folder in '') ;; /*) __std_folders+=("$__std_folder") ;; *) __std_folders+=("$PWD/$__std_folder") ;; esac
  done
  ((${#__std_folders[@]})) || __std_fail 2 'PATH names no folder' || return
  __std_values "__std_plugin__folders_$__std_kind" __std_folders
  array::set "__std_plugin__hooks_$__std_kind" "$@"
  array::set "__std_plugin__enabled_$__std_kind"
}

# Sets __std_folders.
__std_plugin_open() {
  __std_check_name "$1" || return
  __std_values __std_folders "__std_plugin__folders_$1"
  ((${#__std_folders[@]})) || __std_fail 2 "there is no kind of plugin '$1'"
}

# __std_plugin_find KIND NAME: sets __std_file.
__std_plugin_find() {
  local __std_folder
  if [[ $2 && $2 != */* && $2 != .* ]]; then
    for __std_folder in "${__std_folders[@]}"; do
      __std_file=$__std_folder/$2.sh
      if [[ -f $__std_file ]]; then return 0; fi
    done
  fi
  __std_fail 1 "there is no $1 plugin '$2'"
}

## plugin::list [-v NAME] KIND
# The names of the plugins that are there, as an array in byte order. None of them is run.
#
# Example:
#   mkdir formats && touch formats/text.sh formats/html.sh
#   plugin::kind format formats
#   plugin::list format
# Output:
#   html
#   text
plugin::list() {
  local __std_out __std_skip __std_folders __std_folder __std_file __std_plugin__names=()
  __std_parse 1 1 KIND "$@" || return
  shift "$__std_skip"
  __std_plugin_open "$1" || return
  for __std_folder in "${__std_folders[@]}"; do
    [[ -d $__std_folder ]] || continue
    while IFS='' read -r -d '' __std_file; do
      __std_file=${__std_file##*/}
      __std_plugin__names+=("${__std_file%.sh}")
    done < <(command find -L "$__std_folder/" -mindepth 1 -maxdepth 1 -type f -name '[!.]*.sh' -print0)
  done
  array::unique -v __std_plugin__names __std_plugin__names
  array::sort -v __std_plugin__names __std_plugin__names
  __std_return_array __std_plugin__names
}

## plugin::enable KIND [NAME...]
# Enables these plugins, or all that are there. Each is read once as a trial. One that is missing, does not load or lacks a
# hook is reported and left out, the others are enabled all the same, and the status is 1.
#
# Example:
#   mkdir formats && echo 'on_print() { :; }' > formats/text.sh && touch formats/empty.sh
#   plugin::kind format formats print
#   plugin::enable format || plugin::enabled format
# Output:
#   plugin::enable: the format plugin 'empty' has no function on_print
#   text
plugin::enable() {
  (($#)) || __std_usage 'KIND [NAME...]' || return
  local __std_kind=$1 __std_folders __std_name __std_file __std_status=0 __std_plugin__wanted
  __std_plugin_open "$1" || return
  shift
  if (($#)); then __std_plugin__wanted=("$@"); else plugin::list -v __std_plugin__wanted "$__std_kind"; fi
  ((${#__std_plugin__wanted[@]})) || return 0
  for __std_name in "${__std_plugin__wanted[@]}"; do
    if array::contains "__std_plugin__enabled_$__std_kind" "$__std_name"; then continue; fi
    if __std_plugin_find "$__std_kind" "$__std_name" && __std_plugin_try; then
      array::append "__std_plugin__enabled_$__std_kind" "$__std_name"
    else
      __std_status=1
    fi
  done
  return "$__std_status"
}

# Only a plugin that loads to its end, without `exit`, gets to print the mark.
__std_plugin_try() {
  local __std_report
  __std_report=$(error::try __std_spread "__std_plugin__hooks_$__std_kind" __std_plugin_inspect </dev/null) || :
  case $__std_report in
    *$'\037') ;;
    *$'\037'*) __std_fail 1 "the $__std_kind plugin '$__std_name' has no function ${__std_report##*$'\037'}" ;;
    *) __std_fail 1 "the $__std_kind plugin '$__std_name' does not load" ;;
  esac
}

__std_plugin_inspect() {
  local __std_hook
  for __std_hook; do unset -f "on_$__std_hook"; done
  __std_plugin_load
  printf '\037'
  for __std_hook; do declare -F "on_$__std_hook" >/dev/null || { printf %s "on_$__std_hook" && break; }; done
}

__std_plugin_load() {
  # shellcheck source=/dev/null
  source "$__std_file" || exit
}

## plugin::enabled [-v NAME] KIND
# The names of the enabled plugins, in the order in which they are called.
#
# Example:
#   mkdir checks && touch checks/a.sh checks/b.sh
#   plugin::kind check checks
#   plugin::enable check b a
#   plugin::enabled check
# Output:
#   b
#   a
plugin::enabled() {
  local __std_out __std_skip __std_folders
  __std_parse 1 1 KIND "$@" || return
  shift "$__std_skip"
  __std_plugin_open "$1" && __std_return_array "__std_plugin__enabled_$1"
}

## plugin::disable KIND NAME...
# Leaves these plugins out of later calls.
#
# Example:
#   mkdir checks && touch checks/a.sh checks/b.sh
#   plugin::kind check checks
#   plugin::enable check && plugin::disable check a
#   plugin::enabled check
# Output:
#   b
plugin::disable() {
  (($# >= 2)) || __std_usage 'KIND NAME...' || return
  local __std_kind=$1 __std_folders __std_name
  __std_plugin_open "$1" || return
  shift
  for __std_name; do array::remove "__std_plugin__enabled_$__std_kind" "$__std_name"; done
}

## plugin::call [--only NAME] KIND HOOK [ARGUMENT...]
# Runs `on_HOOK ARGUMENT...` in each enabled plugin that has it, or in just one. A plugin that fails is reported, the rest
# still run, and the status is 1.
#
# Example:
#   mkdir checks
#   echo 'on_run() { exit 3; }' > checks/a.sh
#   echo 'on_run() { echo "b looked at $1"; }' > checks/b.sh
#   plugin::kind check checks && plugin::enable check
#   plugin::call check run notes.txt || echo "status $?"
# Output:
#   plugin::call: the check plugin 'a' failed in on_run, with status 3
#   b looked at notes.txt
#   status 1
plugin::call() {
  local __std_only=() __std_names __std_folders __std_name __std_file __std_status=0
  if (($# >= 4)) && [ "$1" = --only ]; then __std_only[0]=$2 && shift 2; fi
  (($# >= 2)) || __std_usage '[--only NAME] KIND HOOK [ARGUMENT...]' || return
  local __std_kind=$1 __std_hook=on_$2
  __std_plugin_open "$1" && __std_check_name "$2" || return
  shift 2
  __std_values __std_names "__std_plugin__enabled_$__std_kind"
  if ((${#__std_only[@]})); then
    array::contains "__std_plugin__enabled_$__std_kind" "${__std_only[0]}" ||
      __std_fail 1 "the $__std_kind plugin '${__std_only[0]}' is not enabled" || return
    __std_names=("${__std_only[0]}")
  fi
  ((${#__std_names[@]})) || return 0
  for __std_name in "${__std_names[@]}"; do
    __std_plugin_find "$__std_kind" "$__std_name" && error::try __std_plugin_run "$@" ||
      __std_fail 1 "the $__std_kind plugin '$__std_name' failed in $__std_hook, with status $?" || __std_status=1
  done
  return "$__std_status"
}

__std_plugin_run() {
  unset -f "$__std_hook"
  __std_plugin_load
  if declare -F "$__std_hook" >/dev/null; then "$__std_hook" "$@"; fi
}
