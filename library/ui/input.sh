# Questions, menus and keys. They read stdin, so a test or a pipe can answer them.

## ui::ask [-v NAME] [--default TEXT] [--secret] QUESTION
# Asks for a line of text. An empty answer means the default. `--secret` hides what is typed. At the end
# of the input, with no default, the status is 1.
#
# Example:
#   ui::ask -v branch --default main 'Which branch?' <<< 'release'
#   echo "building $branch"
# Output:
#   Which branch? [main] release
#   building release
ui::ask() {
  local __std_out __std_skip __std_default=() __std_secret='' __std_answer __std_prompt
  __std_parse 1 '' '[--default TEXT] [--secret] QUESTION' "$@" || return
  shift "$__std_skip"
  while (($# > 1)); do
    case $1:${3+value} in
      --secret:*) __std_secret=1 ;;
      --default:value) __std_default[0]=$2 && shift ;;
      *) __std_usage '[-v NAME] [--default TEXT] [--secret] QUESTION' || return ;;
    esac
    shift
  done
  __std_prompt=$1
  [[ $__std_secret || -z ${__std_default[0]-} ]] || __std_prompt+=" [${__std_default[0]}]"
  __std_ui_prompt "$__std_prompt" "$__std_secret" || ((${#__std_default[@]})) || return 1
  __std_return "${__std_answer:-${__std_default[0]-}}"
}

# __std_ui_prompt PROMPT [SECRET]: sets __std_answer. An answer that no terminal showed is written out.
__std_ui_prompt() {
  local IFS='' __std_options=-r __std_status=0
  [[ -z ${2-} ]] || __std_options=-rs
  __std_answer=''
  # With -p the prompt comes only once the echo is off, but only on a terminal.
  [[ -t 0 ]] || printf '%s ' "$1" >&2
  # shellcheck disable=SC2162,SC2229
  read "$__std_options" -p "$1 " __std_answer || [[ $__std_answer ]] || __std_status=1
  if [[ ${2-} || $__std_status == 1 ]]; then
    printf '\n' >&2
  elif [[ ! -t 0 ]]; then
    printf '%s\n' "$__std_answer" >&2
  fi
  return "$__std_status"
}

## ui::confirm [--default yes|no] QUESTION
# Asks until the answer is yes or no, and succeeds for yes. An empty answer means the default, which is no.
# So does the end of the input.
#
# Example:
#   ui::confirm 'Delete 3 files?' <<< 'y' && echo 'deleting'
# Output:
#   Delete 3 files? [y/N] y
#   deleting
ui::confirm() {
  local __std_default=no __std_hint='[y/N]' __std_answer
  if (($# == 3)) && [ "$1" = --default ] && { [ "$2" = yes ] || [ "$2" = no ]; }; then
    [ "$2" = no ] || __std_default=yes __std_hint='[Y/n]'
    shift 2
  fi
  (($# == 1)) || __std_usage '[--default yes|no] QUESTION' || return
  while :; do
    __std_ui_prompt "$1 $__std_hint" || :
    case ${__std_answer:-$__std_default} in
      [Yy] | [Yy][Ee][Ss]) return 0 ;;
      [Nn] | [Nn][Oo]) return 1 ;;
    esac
    printf 'Answer y or n.\n' >&2
  done
}

## ui::menu [-v NAME] TITLE CHOICE...
# Lets the user pick a CHOICE. On a terminal that is with the arrow keys or a digit, then Enter. Otherwise,
# or with more than 20 choices, it is by number. Escape, `q` or the end of the input gives status 1.
#
# Example:
#   ui::menu -v stage 'Deploy to' test staging live <<< '2'
#   echo "chose $stage"
# Output:
#   Deploy to
#     1) test
#     2) staging
#     3) live
#   Number: 2
#   chose staging
ui::menu() {
  local __std_out __std_skip __std_chosen=1
  __std_parse 2 '' 'TITLE CHOICE...' "$@" || return
  shift "$__std_skip"
  printf '%s\n' "$1" >&2
  shift
  if [[ -t 0 ]] && __std_ui_can_redraw && (($# <= 20)); then
    __std_ui_pick_by_key "$@" >&2 || return
  else
    __std_ui_pick_by_number "$@" >&2 || return
  fi
  shift "$((__std_chosen - 1))"
  __std_return "$1"
}

__std_ui_pick_by_number() {
  local __std_choice __std_number=0 __std_answer
  for __std_choice in "$@"; do printf '%3d) %s\n' "$((++__std_number))" "$__std_choice"; done
  while __std_ui_prompt 'Number:' && [ "$__std_answer" != q ]; do
    if __std_integer __std_chosen "$__std_answer" 2>/dev/null && ((__std_chosen >= 1 && __std_chosen <= $#)); then
      return 0
    fi
    printf 'Answer with a number from 1 to %d.\n' "$#"
  done
  return 1
}

__std_ui_pick_by_key() {
  local __std_key __std_sequence
  while :; do
    __std_ui_draw_menu "$@"
    __std_ui_read_key || return
    case $__std_key in
      enter) return 0 ;;
      escape | q | ctrl-d) return 1 ;;
      up | k) __std_chosen=$((__std_chosen == 1 ? $# : __std_chosen - 1)) ;;
      down | j | tab) __std_chosen=$((__std_chosen % $# + 1)) ;;
      home) __std_chosen=1 ;;
      end) __std_chosen=$# ;;
      [123456789]) ((__std_key > $#)) || __std_chosen=$__std_key ;;
    esac
    printf '\r\033[%dA' "$#"
  done
}

# Wrapping is off meanwhile, since the next drawing counts on a line for each choice.
__std_ui_draw_menu() {
  local __std_choice __std_number=0 __std_lines='' __std_on='' __std_off=''
  if __std_ui_has_color 2; then __std_on=$'\e[1;36m' __std_off=$'\e[0m'; fi
  for __std_choice in "$@"; do
    __std_choice=${__std_choice//$'\n'/ }
    if ((++__std_number == __std_chosen)); then
      __std_lines+="$__std_on> $__std_choice$__std_off"$'\e[K\n'
    else
      __std_lines+="  $__std_choice"$'\e[K\n'
    fi
  done
  printf '\033[?7l%s\033[?7h' "$__std_lines"
}

## ui::key [-v NAME] [--timeout SECONDS]
# Waits for one key, without showing it. A key is its character, or one of `enter`, `space`, `tab`, `backspace`,
# `escape`, `up`, `down`, `left`, `right`, `home`, `end`, `insert`, `delete`, `page-up`, `page-down`, `shift-tab`,
# `f1` to `f4`, `ctrl-a`, `alt-a` and so on, or `unknown`. The status is 1 if no key comes.
#
# Example:
#   printf 'q\033[A\n' | while ui::key; do :; done
# Output:
#   q
#   up
#   enter
ui::key() {
  local __std_out __std_skip __std_key __std_sequence __std_seconds
  __std_parse 0 2 '[--timeout SECONDS]' "$@" || return
  shift "$__std_skip"
  if (($#)); then
    (($# == 2)) && [ "$1" = --timeout ] || __std_usage '[-v NAME] [--timeout SECONDS]' || return
    __std_integer __std_seconds "$2" || return
    ((__std_seconds > 0)) || __std_fail 2 'the timeout must be at least 1' || return
    set -- -t "$__std_seconds"
  fi
  __std_ui_read_key "$@" && __std_return "$__std_key"
}

# How long to wait for the rest of an escape sequence. Bash 3.2 counts only whole seconds.
if ((__std_bash >= 400)); then __std_ui__patience=0.2; else __std_ui__patience=1; fi

# __std_ui_read_key [READ_OPTION...]: sets __std_key, and __std_sequence to the rest of an escape sequence.
__std_ui_read_key() {
  __std_bytewise __std_ui_decode_key "$@"
}

__std_ui_decode_key() {
  local __std_byte __std_code __std_letters=@abcdefghijklmnopqrstuvwxyz
  __std_sequence=''
  __std_ui_read_byte "$@" || return 1
  __std_key=$__std_byte
  printf -v __std_code %d "'$__std_byte"
  __std_code=$((__std_code & 255))
  case $__std_code in
    9) __std_key=tab ;;
    10 | 13) __std_key=enter ;;
    8 | 127) __std_key=backspace ;;
    27) __std_ui_decode_escape ;;
    32) __std_key=space ;;
    0 | 28 | 29 | 30 | 31) __std_key=unknown ;;
    ? | 1? | 2?) __std_key=ctrl-${__std_letters:__std_code:1} ;;
    *)
      # The first byte of a UTF-8 character has a high bit set for each of its bytes.
      while ((__std_code >= 0xc0)) && __std_ui_read_byte -t "$__std_ui__patience"; do
        __std_key+=$__std_byte __std_code=$((__std_code << 1 & 255))
      done
      ;;
  esac
}

__std_ui_read_byte() {
  local IFS=''
  __std_byte=''
  read -rs -n 1 -d '' "$@" __std_byte
}

__std_ui_decode_escape() {
  __std_key=escape
  __std_ui_read_byte -t "$__std_ui__patience" || return 0
  if [ "$__std_byte" != '[' ] && [ "$__std_byte" != O ]; then
    [ "$__std_byte" = $'\e' ] || __std_key=alt-$__std_byte
    return 0
  fi
  while __std_ui_read_byte -t "$__std_ui__patience"; do
    __std_sequence+=$__std_byte
    [[ $__std_byte == [0123456789\;\<] ]] || break
  done
  __std_match_case __std_ui_name_sequence "$__std_sequence"
}

__std_ui_name_sequence() {
  case $1 in
    *A) __std_key=up ;;
    *B) __std_key=down ;;
    *C) __std_key=right ;;
    *D) __std_key=left ;;
    *H | '1~' | '7~') __std_key=home ;;
    *F | '4~' | '8~') __std_key=end ;;
    '2~') __std_key=insert ;;
    '3~') __std_key=delete ;;
    '5~') __std_key=page-up ;;
    '6~') __std_key=page-down ;;
    Z) __std_key=shift-tab ;;
    P) __std_key=f1 ;;
    Q) __std_key=f2 ;;
    R) __std_key=f3 ;;
    S) __std_key=f4 ;;
    *) __std_key=unknown ;;
  esac
}
