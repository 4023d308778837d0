# Parameters for functions. A wrong call is reported under the name of the function that was called.

## args::named PARAMETER... -- [ARGUMENT...]
# Gives a function's arguments names, in order. A PARAMETER is `NAME[:TYPE][=DEFAULT]`, and the last may be
# `NAME[:TYPE]...` to collect the rest in an array. Declare the names `local` first. A wrong call is
# reported, assigns nothing, and has status 2.
#
# Example:
#   connect() {
#     local host port flags
#     args::named host port:integer=22 flags... -- "$@" || return
#     echo "$host:$port with ${#flags[@]} flags"
#   }
#   connect alpha
#   connect beta 2222 -4 -C
#   connect gamma ssh || echo "status $?"
# Output:
#   alpha:22 with 0 flags
#   beta:2222 with 2 flags
#   connect: port must be an integer, not 'ssh'
#   status 2
args::named() {
  local __std_names=() __std_types=() __std_values=() __std_rest_name='' __std_rest_type __std_rest=()
  local __std_skip __std_index=0 __std_value
  __std_args_read_parameters "$@" || return
  shift "$__std_skip"
  for __std_value in "$@"; do
    if ((__std_index < ${#__std_names[@]})); then
      __std_values[__std_index]=$__std_value __std_index=$((__std_index + 1))
    else
      __std_args_add_to_rest "unexpected argument '$__std_value'" || return
    fi
  done
  __std_args_bind
}

## args::keywords PARAMETER... -- [NAME=VALUE...]
# The same for arguments given as `name=value`, in any order. A last `NAME...` collects those that name
# no parameter.
#
# Example:
#   resize() {
#     local width height crop
#     args::keywords width:integer height:integer=100 crop:boolean=no -- "$@" || return
#     echo "${width}x$height, crop=$crop"
#   }
#   resize crop=yes width=640
#   resize height=480 || echo "status $?"
# Output:
#   640x100, crop=1
#   resize: width is required
#   status 2
args::keywords() {
  local __std_names=() __std_types=() __std_values=() __std_rest_name='' __std_rest_type __std_rest=()
  local __std_skip __std_index __std_value
  __std_args_read_parameters "$@" || return
  shift "$__std_skip"
  for __std_value in "$@"; do
    for ((__std_index = 0; __std_index < ${#__std_names[@]}; __std_index++)); do
      if [[ $__std_value == *=* ]] && [ "${__std_value%%=*}" = "${__std_names[__std_index]}" ]; then
        __std_values[__std_index]=${__std_value#*=}
        continue 2
      fi
    done
    __std_args_add_to_rest "unknown keyword '${__std_value%%=*}'" || return
  done
  __std_args_bind
}

# Reads up to `--`. __std_values starts with the defaults, and has gaps for what is required.
__std_args_read_parameters() {
  local __std_name __std_type __std_index=0
  __std_skip=1
  while (($#)) && [ "$1" != -- ]; do
    [[ -z $__std_rest_name ]] || __std_fail 2 "'$__std_rest_name...' must be the last parameter" || return
    __std_name=${1%%=*} __std_type=string
    [[ $1 == *=* ]] || __std_name=${1%...}
    if [[ $__std_name == *:* ]]; then __std_type=${__std_name#*:} __std_name=${__std_name%%:*}; fi
    __std_check_result "$__std_name" && __std_args_check_type "$__std_type" || return
    if [[ $1 == *... && $1 != *=* ]]; then
      __std_rest_name=$__std_name __std_rest_type=$__std_type
    else
      __std_names[__std_index]=$__std_name __std_types[__std_index]=$__std_type
      [[ $1 != *=* ]] || __std_values[__std_index]=${1#*=}
    fi
    __std_skip=$((__std_skip + 1)) __std_index=$((__std_index + 1))
    shift
  done
  (($#)) || __std_usage 'PARAMETER... -- [ARGUMENT...]'
}

# __std_args_add_to_rest MESSAGE: adds __std_value, or refuses with MESSAGE if nothing collects it.
__std_args_add_to_rest() {
  [[ $__std_rest_name ]] || __std_args_refuse_call "$1" || return
  __std_args_convert_parameter "$__std_rest_name" "$__std_rest_type" || return
  __std_rest+=("$__std_value")
}

__std_args_convert_parameter() {
  local __std_wanted
  __std_args_convert "$2" || __std_args_refuse_call "$1 must be $__std_wanted, not '$__std_value'"
}

__std_args_bind() {
  local __std_index __std_value
  for ((__std_index = 0; __std_index < ${#__std_names[@]}; __std_index++)); do
    [[ ${__std_values[__std_index]+set} ]] || __std_args_refuse_call "${__std_names[__std_index]} is required" || return
    __std_value=${__std_values[__std_index]}
    __std_args_convert_parameter "${__std_names[__std_index]}" "${__std_types[__std_index]}" || return
    __std_values[__std_index]=$__std_value
  done
  for ((__std_index = 0; __std_index < ${#__std_names[@]}; __std_index++)); do
    eval "${__std_names[__std_index]}=\${__std_values[__std_index]}"
  done
  [[ -z $__std_rest_name ]] || __std_values "$__std_rest_name" __std_rest
}

__std_args_refuse_call() {
  local __std_frame=1
  while [[ ${FUNCNAME[__std_frame]} == __std_* ]]; do __std_frame=$((__std_frame + 1)); done
  printf '%s: %s\n' "${FUNCNAME[__std_frame + 1]-${0##*/}}" "$1" >&2
  return 2
}
