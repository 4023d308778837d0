## ui
# Colours, tables, boxes, questions, menus and progress bars. Questions and progress go to stderr, so that
# stdout stays clean for results. All of it also works without a terminal, in a pipe or a log.

import ./internal/text
import ./ui/color
import ./ui/width
import ./ui/layout
import ./ui/input
import ./ui/screen

## ui::progress DONE TOTAL [LABEL]
# Draws a progress bar on stderr, over the one before, and ends the line when DONE reaches TOTAL.
# Where stderr is no terminal, only that last bar is written.
#
# Example:
#   for file in 1 2 3 4; do ui::progress "$file" 4 'Uploading'; done
# Output:
#   Uploading [####################] 100% 4/4
ui::progress() {
  (($# == 2 || $# == 3)) || __std_usage 'DONE TOTAL [LABEL]' || return
  local __std_done __std_total __std_percent=100 __std_full='####################' __std_line
  __std_integer __std_done "$1" && __std_integer __std_total "$2" || return
  ((__std_done >= 0 && __std_total >= 0)) || __std_fail 2 'DONE and TOTAL cannot be negative' || return
  ((__std_done >= __std_total)) || __std_percent=$((__std_done * 100 / __std_total))
  printf -v __std_line '%s[%-20s] %3d%% %d/%d' "${3:+$3 }" "${__std_full:0:__std_percent/5}" "$__std_percent" \
    "$__std_done" "$__std_total"
  if __std_ui_can_redraw; then
    printf '\r%s\033[K' "$__std_line" >&2
    ((__std_percent < 100)) || printf '\n' >&2
  elif ((__std_percent == 100)); then
    printf '%s\n' "$__std_line" >&2
  fi
}

__std_ui_can_redraw() {
  [[ -t 2 && ${TERM:-dumb} != dumb ]]
}
