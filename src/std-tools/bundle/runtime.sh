# shellcheck shell=bash
# What a bundle has in place of library/import.sh. The bundler adds __std_bundle_find and the modules.

import() {
  (($#)) || __std_usage 'MODULE...' || return
  local __std_module __std_found='' __std_status
  for __std_module in "$@"; do
    __std_bundle_find "$__std_module" || __std_fail 1 "no module '$__std_module' in this bundle" || return
    [ -z "${__std_bundle__loaded[__std_found]-}" ] || continue
    __std_bundle__loaded[__std_found]=1
    # No `||` here: it would turn `set -e` off inside the module.
    "__std_bundle_module_$__std_found"
    __std_status=$?
    if ((__std_status != 0)); then
      __std_bundle__loaded[__std_found]=''
      __std_fail "$__std_status" "'$__std_module' ended with status $__std_status"
      return
    fi
  done
}

__std_bundle__loaded=()
