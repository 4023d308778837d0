# A manual page, from the same entries as the help.

import ../internal/text

## args::man
# Prints a manual page for the program and all its subcommands, in the roff that `man` reads.
#
# Example:
#   args::program serve 'Serves a folder.'
#   args::flag --open 'Open a browser'
#   args::man | head -n 9
# Output:
#   .TH "serve" 1 "" "serve"
#   .SH NAME
#   \&serve \- Serves a folder.
#   .SH SYNOPSIS
#   \&serve [OPTION...]
#   .SH DESCRIPTION
#   \&Serves a folder.
#   .SS Options
#   .TP
args::man() {
  (($# == 0)) || __std_usage 'no arguments' || return
  local __std_name=${__std_args__name[0]//[\"\\$'\n']/} __std_command
  printf '.TH "%s" 1 "" "%s"\n.SH NAME\n' "$__std_name" "$__std_name${__std_args__version:+ }${__std_args__version//[\"\\$'\n']/}"
  __std_args_roff "${__std_args__name[0]} - ${__std_args__help[0]%%$'\n'*}"
  for __std_command in "${!__std_args__kind[@]}"; do
    if [ "${__std_args__kind[__std_command]}" = command ]; then __std_args_man_section; fi
  done
}

__std_args_man_section() {
  local __std_terms=() __std_texts=() __std_usage='' __std_path __std_width=0 __std_index __std_term
  __std_args_list_positionals
  __std_args_list_commands
  __std_args_list_options
  __std_args_path
  if ((__std_command)); then printf '.SH "COMMAND%s"\n' "$__std_path"; else echo '.SH SYNOPSIS'; fi
  __std_args_roff "${__std_args__name[0]}$__std_path [OPTION...]$__std_usage"
  if ((__std_command)); then echo .PP; else echo '.SH DESCRIPTION'; fi
  __std_args_roff "${__std_args__help[__std_command]}"
  for __std_index in "${!__std_terms[@]}"; do
    __std_term=${__std_terms[__std_index]}
    if [[ $__std_term ]]; then
      echo .TP
      __std_args_roff "${__std_term#    }"
      __std_args_roff "${__std_texts[__std_index]}"
    else
      printf '.SS %s\n' "${__std_texts[__std_index]}"
    fi
  done
}

# __std_args_roff TEXT: prints it so that it stays text. `\&` keeps a dot that starts a line from being a request.
__std_args_roff() {
  local __std_text=$1
  __std_bytewise __std_text_replace "\\" '\e' - '\-' $'\n' $'\n''\&'
  printf '\\&%s\n' "$__std_text"
}
