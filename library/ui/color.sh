# Colours and styles.

## ui::has_color [FD]
# Succeeds if colours suit stdout, or descriptor FD: it is a terminal, and `TERM` is not `dumb`. A `NO_COLOR`
# that is not empty turns them off, and otherwise `FORCE_COLOR=1` turns them on.
#
# Example:
#   NO_COLOR=1 ui::has_color || echo 'plain text'
# Output:
#   plain text
ui::has_color() {
  local __std_fd
  (($# <= 1)) || __std_usage '[FD]' || return
  __std_integer __std_fd "${1-1}" && __std_ui_has_color "$__std_fd"
}

__std_ui_has_color() {
  [[ -z ${NO_COLOR-} ]] && [[ ${FORCE_COLOR:-0} != 0 || (-t $1 && ${TERM:-dumb} != dumb) ]]
}

## ui::style [-v NAME] STYLES TEXT
# TEXT in a comma-separated list of styles, or unchanged where `ui::has_color` fails. Inside `$(...)` stdout
# is no terminal, so use `-v`.
#
# The styles are `bold`, `dim`, `italic`, `underline`, `reverse`, `strike`, and colours: `black`, `red`,
# `green`, `yellow`, `blue`, `magenta`, `cyan`, `white`, any of them after `bright-`, or 0 to 255.
# `on-` before a colour makes it the background.
#
# Example:
#   FORCE_COLOR=1 ui::style bold,red 'failed' | cat -v
#   NO_COLOR=1 ui::style bold,red 'failed'
# Output:
#   ^[[1;31mfailed^[[0m
#   failed
ui::style() {
  local __std_out __std_skip __std_rest __std_codes='' __std_code
  __std_parse 2 2 'STYLES TEXT' "$@" || return
  shift "$__std_skip"
  __std_rest=$1,
  while [[ $__std_rest ]]; do
    __std_ui_code "${__std_rest%%,*}" || __std_fail 2 "'${__std_rest%%,*}' is not a style" || return
    __std_codes+=${__std_codes:+;}$__std_code __std_rest=${__std_rest#*,}
  done
  if __std_ui_has_color 1; then __std_return $'\e['"${__std_codes}m$2"$'\e[0m'; else __std_return "$2"; fi
}

# __std_ui_code STYLE: sets __std_code.
__std_ui_code() {
  local __std_name=${1#on-} __std_base=30 __std_color
  case $1 in
    bold) __std_code=1 ;;
    dim) __std_code=2 ;;
    italic) __std_code=3 ;;
    underline) __std_code=4 ;;
    reverse) __std_code=7 ;;
    strike) __std_code=9 ;;
    *)
      [[ $1 != on-* ]] || __std_base=40
      if [[ $__std_name && $__std_name != *[!0123456789]* && $__std_name != ????* ]]; then
        __std_code="$((__std_base + 8));5;$((10#$__std_name))"
        return "$((10#$__std_name > 255))"
      fi
      __std_code=$__std_base
      [[ $__std_name != bright-* ]] || __std_code=$((__std_base + 60))
      for __std_color in black red green yellow blue magenta cyan white; do
        [ "$__std_color" != "${__std_name#bright-}" ] || return 0
        __std_code=$((__std_code + 1))
      done
      return 1
      ;;
  esac
}
