# The text of --help.

## args::help [COMMAND]
# Prints the help of the program, or of a subcommand, as `--help` does.
#
# Example:
#   args::program serve 'Serves a folder.'
#   args::option -p,--port 'Where to listen' type=integer default=8080
#   args::flag --open 'Open a browser'
#   args::positional folder 'What to serve' type=dir default=.
#   args::help
# Output:
#   Usage: serve [OPTION...] [FOLDER]
#
#   Serves a folder.
#
#   Arguments:
#     FOLDER            What to serve (default: .)
#
#   Options:
#     -p, --port PORT   Where to listen (default: 8080)
#         --open        Open a browser
#     -h, --help        Show this help
#         --completion  Print a completion script for bash
args::help() {
  (($# <= 1)) || __std_usage '[COMMAND]' || return
  local __std_command=0
  if (($#)); then __std_args_find_path "$1" || return; fi
  __std_args_help
}

__std_args_help() {
  local __std_terms=() __std_texts=() __std_usage='' __std_path __std_width=0 __std_index
  __std_args_list_positionals
  __std_args_list_commands
  __std_args_list_options
  __std_args_path
  printf 'Usage: %s%s [OPTION...]%s\n' "${__std_args__name[0]}" "$__std_path" "$__std_usage"
  [[ -z ${__std_args__help[__std_command]} ]] || printf '\n%s\n' "${__std_args__help[__std_command]}"
  for __std_index in "${!__std_terms[@]}"; do
    if [[ ${__std_terms[__std_index]} ]]; then
      printf '  %s%*s%s\n' "${__std_terms[__std_index]}" \
        "$((__std_width + 2 - ${#__std_terms[__std_index]}))" '' "${__std_texts[__std_index]}"
    else
      printf '\n%s:\n' "${__std_texts[__std_index]}"
    fi
  done
}

# __std_args_entry TERM TEXT: a line of the help. With an empty TERM it is a heading.
__std_args_entry() {
  __std_terms+=("$1")
  __std_texts+=("$2")
  ((${#1} <= __std_width)) || __std_width=${#1}
}

__std_args_list_positionals() {
  local __std_rows __std_row __std_title
  __std_args_rows positional || return 0
  __std_args_entry '' Arguments
  for __std_row in "${__std_rows[@]}"; do
    __std_args_title "$__std_row"
    __std_args_describe "$__std_title"
    __std_title+=${__std_args__many[__std_row]:+...}
    [[ ${__std_args__required[__std_row]} ]] || __std_title="[$__std_title]"
    __std_usage+=" $__std_title"
  done
}

__std_args_list_commands() {
  local __std_rows __std_row
  __std_args_rows command || return 0
  __std_args_entry '' Commands
  __std_usage+=' COMMAND'
  for __std_row in "${__std_rows[@]}"; do
    __std_args_entry "${__std_args__name[__std_row]}" "${__std_args__help[__std_row]%%$'\n'*}"
  done
}

__std_args_list_options() {
  local __std_row __std_found __std_short __std_long __std_term __std_label
  __std_args_entry '' Options
  for __std_row in "${!__std_args__kind[@]}"; do
    __std_short=${__std_args__short[__std_row]} __std_long=${__std_args__long[__std_row]}
    [[ $__std_short$__std_long ]] || continue
    __std_args_applies "$__std_row" || continue
    if [[ ${__std_args__kind[__std_row]}:${__std_args__default[__std_row]-} == flag:1 && $__std_long ]]; then
      __std_long="--[no-]${__std_long#--}"
    fi
    if [[ $__std_short ]]; then __std_term=$__std_short${__std_long:+, }$__std_long; else __std_term="    $__std_long"; fi
    if [[ ${__std_args__kind[__std_row]} == option ]]; then
      __std_args_label "$__std_row"
      __std_term+=" $__std_label"
    fi
    __std_args_describe "$__std_term"
  done
  __std_term='-h, --help'
  if __std_args_find_option -h; then __std_term='    --help'; fi
  __std_args_find_option --help || __std_args_entry "$__std_term" 'Show this help'
  ((__std_command == 0)) || return 0
  [[ -z $__std_args__version ]] || __std_args_find_option --version || __std_args_entry '    --version' 'Show the version'
  __std_args_find_option --completion || __std_args_entry '    --completion' 'Print a completion script for bash'
}

# __std_args_describe TERM: the entry for __std_row.
__std_args_describe() {
  local __std_notes='' __std_default=${__std_args__default[__std_row]-}
  case ${__std_args__kind[__std_row]} in
    flag) if [[ $__std_default == 1 ]]; then __std_default=yes; else __std_default=''; fi ;;
    option) __std_notes=${__std_args__required[__std_row]:+; required}${__std_args__many[__std_row]:+; repeatable} ;;
  esac
  [[ -z ${__std_args__choices[__std_row]} ]] || __std_notes+="; one of ${__std_args__choices[__std_row]//,/, }"
  [[ -z ${__std_args__min[__std_row]} ]] || __std_notes+="; at least ${__std_args__min[__std_row]}"
  [[ -z ${__std_args__max[__std_row]} ]] || __std_notes+="; at most ${__std_args__max[__std_row]}"
  [[ -z ${__std_args__env[__std_row]} ]] || __std_notes+="; or set ${__std_args__env[__std_row]}"
  [[ -z ${__std_args__key[__std_row]} ]] || __std_notes+="; or ${__std_args__key[__std_row]} in the config file"
  [[ -z $__std_default ]] || __std_notes+="; default: $__std_default"
  [[ -z $__std_notes ]] || __std_notes=" (${__std_notes#; })"
  __std_args_entry "$1" "${__std_args__help[__std_row]}$__std_notes"
}

# __std_args_title ROW: sets __std_title to what messages call it: `--port`, or `FOLDER`.
__std_args_title() {
  local __std_label=${__std_args__name[$1]}
  [[ ${__std_args__kind[$1]} != positional ]] || __std_args_label "$1"
  __std_title=$__std_label
}

# __std_args_label ROW: sets __std_label, by default to the variable's name in capitals.
__std_args_label() {
  local __std_rest=${__std_args__into[$1]} __std_small=abcdefghijklmnopqrstuvwxyz __std_before
  local __std_capitals=ABCDEFGHIJKLMNOPQRSTUVWXYZ
  __std_label=${__std_args__label[$1]}
  [[ -z $__std_label ]] || return 0
  while [[ $__std_rest ]]; do
    __std_before=${__std_small%%"${__std_rest:0:1}"*}
    if ((${#__std_before} < 26)); then __std_label+=${__std_capitals:${#__std_before}:1}; else __std_label+=${__std_rest:0:1}; fi
    __std_rest=${__std_rest#?}
  done
}
