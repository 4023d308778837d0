# Writes a completion script. It stands alone, so that pressing Tab runs neither the program nor the library.

## args::completion
# Prints a bash completion script for the program, as `--completion` does. It completes subcommands,
# options, choices, files and folders. Users load it with `eval "$(program --completion)"`.
#
# Example:
#   args::program deploy 'Ships a build.'
#   args::option --stage 'Where to' choices=test,live,local
#   eval "$(args::completion)"
#   COMP_WORDS=(deploy --stage l) COMP_CWORD=2
#   _deploy_complete
#   echo "${COMPREPLY[*]}"
# Output:
#   live local
args::completion() {
  local IFS=' ' __std_function=_${__std_args__name[0]//[![:alnum:]]/_}_complete
  printf '%s\n' "$__std_function() {" \
    '  local IFS=" " current=${COMP_WORDS[COMP_CWORD]} command=0 option="" position=0 ended="" i word words=("") paths=""' \
    '  for ((i = 1; i < COMP_CWORD; i++)); do' \
    '    word=${COMP_WORDS[i]}' \
    '    if [[ $option ]]; then [[ $word == = ]] || option=""; continue; fi' \
    '    case $ended$command:$word in'
  __std_args_each_command __std_args_write_steps
  printf '%s\n' \
    '      [0-9]*:--) ended=- ;;' \
    '      [0-9]*:-?*) ;;' \
    '      *) position=$((position + 1)) ;;' \
    '    esac' \
    '  done' \
    '  # Bash 3.2 does not split --name=value into three words.' \
    '  if [[ -z $option$ended && $current == --*=* ]]; then option=${current%%=*} current=${current#*=}; fi' \
    '  [[ $current != = ]] || current=""' \
    '  [[ $option || $ended || $current != -* ]] || option=-' \
    '  case $command:${option:-$position} in'
  __std_args_each_command __std_args_write_offers
  printf '%s\n' \
    '  esac' \
    '  COMPREPLY=()' \
    '  for word in "${words[@]}"; do' \
    '    if [[ $word && $word == "$current"* ]]; then printf -v word %q "$word"; COMPREPLY+=("$word"); fi' \
    '  done' \
    '  [[ $paths ]] || return 0' \
    '  compopt -o filenames 2>/dev/null || :' \
    '  while IFS="" read -r word; do COMPREPLY+=("$word"); done < <(compgen "$paths" -- "$current")' \
    '}'
  printf 'complete -F %s -- %q\n' "$__std_function" "${__std_args__name[0]}"
}

__std_args_each_command() {
  local __std_command
  for __std_command in "${!__std_args__kind[@]}"; do
    if [[ ${__std_args__kind[__std_command]} == command ]]; then "$1"; fi
  done
}

# The case items that follow the words already typed: into a subcommand, or to an option's value.
__std_args_write_steps() {
  local __std_row __std_pattern
  for __std_row in "${!__std_args__kind[@]}"; do
    if [[ ${__std_args__kind[__std_row]} == command ]] && ((__std_args__parent[__std_row] == __std_command)); then
      printf '      %s:%s) command=%s ;;\n' "$__std_command" "${__std_args__name[__std_row]}" "$__std_row"
    elif __std_args_option_pattern; then
      printf '      %s) option=$word ;;\n' "$__std_pattern"
    fi
  done
}

# Sets __std_pattern, if __std_row is an option of the command that takes a value.
__std_args_option_pattern() {
  [[ ${__std_args__kind[__std_row]} == option ]] && __std_args_applies "$__std_row" || return
  local __std_short=${__std_args__short[__std_row]} __std_long=${__std_args__long[__std_row]}
  __std_pattern=$__std_command:${__std_short:-$__std_long}
  [[ -z $__std_short || -z $__std_long ]] || __std_pattern+=" | $__std_command:$__std_long"
}

# The case items that say what may come next.
__std_args_write_offers() {
  local __std_rows __std_row __std_pattern __std_words='' __std_position=0 __std_found
  for __std_row in "${!__std_args__kind[@]}"; do
    [[ ${__std_args__name[__std_row]} == -* ]] || continue
    __std_args_applies "$__std_row" || continue
    __std_words+=" ${__std_args__name[__std_row]}"
    if [[ ${__std_args__kind[__std_row]}:${__std_args__default[__std_row]-} == flag:1 && ${__std_args__long[__std_row]} ]]; then
      __std_words+=" --no-${__std_args__long[__std_row]#--}"
    fi
    if __std_args_option_pattern; then __std_args_write_values "$__std_pattern"; fi
  done
  __std_args_find_option --help || __std_words+=' --help'
  [[ -z $__std_args__version ]] || ((__std_command)) || __std_args_find_option --version || __std_words+=' --version'
  printf '    %s:-) words=(%s) ;;\n' "$__std_command" "${__std_words# }"

  if __std_args_rows command; then
    __std_words=''
    for __std_row in "${__std_rows[@]}"; do __std_words+=" ${__std_args__name[__std_row]}"; done
    printf '    %s:0) words=(%s) ;;\n' "$__std_command" "${__std_words# }"
  elif __std_args_rows positional; then
    for __std_row in "${__std_rows[@]}"; do
      [[ -z ${__std_args__many[__std_row]} ]] || __std_position='[0-9]*'
      __std_args_write_values "$__std_command:$__std_position"
      [[ -z ${__std_args__many[__std_row]} ]] || break
      __std_position=$((__std_position + 1))
    done
  fi
}

# __std_args_write_values PATTERN: the case item for the values of __std_row.
__std_args_write_values() {
  local __std_choices __std_choice __std_action=''
  if [[ ${__std_args__choices[__std_row]} ]]; then
    __std_fields __std_choices , "${__std_args__choices[__std_row]}"
    for __std_choice in "${__std_choices[@]}"; do
      printf -v __std_choice %q "$__std_choice"
      __std_action+=" $__std_choice"
    done
    __std_action="words=(${__std_action# })"
  else
    case ${__std_args__type[__std_row]} in
      boolean) __std_action='words=(yes no)' ;;
      dir) __std_action='paths=-d' ;;
      integer | number) __std_action=: ;;
      *) __std_action='paths=-f' ;;
    esac
  fi
  printf '    %s) %s ;;\n' "$1" "$__std_action"
}
