# Values from a config file, for what neither the command line nor the environment gave.

## args::config FILE [SECTION [OPTION]]
# Names the INI file, and its section, in which each `config=KEY` is looked up. A value comes from the command line,
# else from `env`, else from this file, else from `default`. FILE need not exist. OPTION, such as `--config`, is an
# option that you have declared and that names another file, which must exist.
#
# Example:
#   printf '%s\n' 'port = 6000' 'host = db.local' > app.ini
#   args::config app.ini
#   args::option --port 'Where to listen' type=integer env=APP_PORT config=port default=80
#   args::option --host 'Which machine' config=host
#   args::option --user 'As whom' config=user default=admin
#   APP_PORT=7000 args::parse
#   echo "$user@$host:$port"
# Output:
#   admin@db.local:7000
args::config() {
  (($# >= 1 && $# <= 3)) || __std_usage 'FILE [SECTION [OPTION]]' || return
  import ../config || return
  __std_args__config[0]=$1 __std_args__config[1]=${2-} __std_args__config[2]=${3-}
}

# Sets __std_file to the config file, if there is one to read.
__std_args_find_config() {
  ((${#__std_args__config[@]})) || return 0
  local __std_found __std_index __std_env __std_named=''
  if [[ ${__std_args__config[2]} ]]; then
    __std_args_find_option "${__std_args__config[2]}" ||
      __std_fail 2 "args::config names ${__std_args__config[2]}, which is not declared" || exit
    __std_env=${__std_args__env[__std_found]}
    [[ -z $__std_env ]] || __std_named=${!__std_env-}
    for ((__std_index = 0; __std_index < ${#__std_given_rows[@]}; __std_index++)); do
      ((__std_given_rows[__std_index] != __std_found)) || __std_named=${__std_given_values[__std_index]}
    done
  fi
  [[ $__std_named || -e ${__std_args__config[0]} ]] || return 0
  __std_file=${__std_named:-${__std_args__config[0]}}
  config::keys "$__std_file" "${__std_args__config[1]}" >/dev/null || exit 2
}

# Sets __std_args__setting for __std_row, or fails. An empty value counts as none, as it does in the environment.
__std_args_read_setting() {
  config::get -v __std_args__setting "$__std_file" "${__std_args__config[1]}" "${__std_args__key[__std_row]}" &&
    [[ $__std_args__setting ]]
}
