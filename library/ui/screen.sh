# Programs that take the whole terminal.

## ui::fullscreen [--mouse] COMMAND [ARGUMENT...]
# Runs COMMAND on the terminal's second screen, with no cursor and no echo, and returns its status. The terminal is put
# back however COMMAND ends: by `exit`, a failure or a signal, short of `KILL`. `--mouse` makes `ui::event` report
# the mouse. Where stderr is no terminal, COMMAND just runs.
#
# Example:
#   draw() { echo 'the picture'; }
#   ui::fullscreen draw 2>/dev/null
# Output:
#   the picture
ui::fullscreen() {
  local __std_on=$'\e[?1049h\e[?25l' __std_off=$'\e[0m\e[?25h\e[?1049l' __std_modes='' __std_status __std_ui__undo
  if [ "${1-}" = --mouse ]; then
    __std_on+=$'\e[?1002h\e[?1006h' __std_off=$'\e[?1006l\e[?1002l'$__std_off
    shift
  fi
  (($#)) || __std_usage '[--mouse] COMMAND [ARGUMENT...]' || return
  if ! __std_ui_can_redraw; then
    "$@"
    return
  fi
  import ../error
  [[ ! -t 0 ]] || __std_modes=$(command stty -g)
  error::on_exit -v __std_ui__undo __std_ui_leave_screen "$__std_off" "$__std_modes"
  [[ -z $__std_modes ]] || command stty -echo -icanon
  printf %s "$__std_on" >&2
  "$@"
  __std_status=$?
  __std_ui_leave_screen "$__std_off" "$__std_modes"
  error::cancel "$__std_ui__undo"
  return "$__std_status"
}

__std_ui_leave_screen() {
  printf %s "$1" >&2
  [[ -z $2 ]] || command stty "$2" 2>/dev/null || :
}

## ui::size [-v NAME]
# The terminal's columns and rows, as an array. Without a terminal, 80 and 24.
#
# Example:
#   ui::size -v size 2>/dev/null
#   echo "${size[0]} by ${size[1]}"
# Output:
#   80 by 24
ui::size() {
  local __std_out __std_skip __std_size
  __std_parse 0 0 '' "$@" || return
  __std_ui_measure
  __std_return_array __std_size
}

__std_ui_measure() {
  local __std_text=''
  [[ ! -t 2 ]] || __std_text=$(command stty size <&2 2>/dev/null) || :
  [[ $__std_text == [123456789]*' '[123456789]* ]] || __std_text='24 80'
  __std_size=("${__std_text#* }" "${__std_text% *}")
}

## ui::event [-v NAME] [--timeout SECONDS]
# Waits for a key, the mouse or a change of the terminal's size. The status is 1 if nothing comes. The event is an array:
#
# | Event | Elements |
# |---|---|
# | a key | `key`, and its name as `ui::key` gives it |
# | the mouse | `mouse`; `press`, `release` or `drag`; `left`, `middle`, `right`, `wheel-up` or `wheel-down`; the column and the row, from 1 |
# | a new size since the last call | `resize`, the columns and the rows |
#
# Example:
#   while ui::event -v event; do echo "${event[*]}"; done < <(printf 'q\033[<0;12;5M')
# Output:
#   key q
#   mouse press left 12 5
ui::event() {
  local __std_out __std_skip __std_event __std_seconds='' __std_key __std_sequence __std_size __std_deadline
  __std_parse 0 2 '[--timeout SECONDS]' "$@" || return
  shift "$__std_skip"
  if (($#)); then
    (($# == 2)) && [ "$1" = --timeout ] || __std_usage '[-v NAME] [--timeout SECONDS]' || return
    __std_integer __std_seconds "$2" || return
    ((__std_seconds > 0)) || __std_fail 2 'the timeout must be at least 1' || return
  fi
  if [[ -t 0 ]]; then
    __std_deadline=$((SECONDS + __std_seconds))
    # A signal does not end `read` on every bash, so the size is looked at between short waits.
    until __std_ui_was_resized || __std_ui_read_key -t "$__std_ui__patience"; do
      [[ -t 0 ]] && { [[ -z $__std_seconds ]] || ((SECONDS <= __std_deadline)); } || return 1
    done
  elif [[ $__std_seconds ]]; then
    __std_ui_read_key -t "$__std_seconds" || return
  else
    __std_ui_read_key || return
  fi
  if [ "$__std_key" = resize ]; then
    __std_event=(resize "${__std_size[@]}")
  else
    __std_event=(key "$__std_key")
    [[ $__std_sequence != '<'*';'*';'* ]] || __std_bytewise __std_ui_decode_mouse
  fi
  __std_return_array __std_event
}

__std_ui_was_resized() {
  local __std_before=${__std_ui__size-}
  __std_ui_measure
  __std_ui__size="${__std_size[0]} ${__std_size[1]}" __std_key=resize
  [[ $__std_before ]] && [ "$__std_before" != "$__std_ui__size" ]
}

# The terminal sends <BUTTON;COLUMN;ROW and then M, or m for a release.
__std_ui_decode_mouse() {
  local __std_numbers __std_action=press __std_buttons=(left middle right left wheel-up wheel-down) __std_code
  __std_fields __std_numbers ';' "${__std_sequence//[!0123456789;]/}"
  ((${#__std_numbers[@]} == 3)) && __std_integer __std_code "${__std_numbers[0]}" 2>/dev/null || return 0
  ((__std_code & 32)) && __std_action=drag
  [ "${__std_sequence%m}" = "$__std_sequence" ] || __std_action=release
  __std_code=$((__std_code & 64 ? 4 + (__std_code & 1) : __std_code & 3))
  __std_event=(mouse "$__std_action" "${__std_buttons[__std_code]}" "${__std_numbers[1]}" "${__std_numbers[2]}")
}
