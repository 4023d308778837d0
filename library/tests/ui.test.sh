source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
unset NO_COLOR FORCE_COLOR LC_ALL LC_CTYPE
LANG=C
import ui

test_colour_needs_a_terminal_or_force() {
  local text
  ui::style -v text red plain
  test::equal plain "$text"
  FORCE_COLOR=1 ui::style -v text underline,bright-red,on-blue,208,on-0 x
  test::equal $'\e[4;91;44;38;5;208;48;5;0mx\e[0m' "$text"
  ui::strip -v text "a$text*"
  test::equal 'ax*' "$text"
  FORCE_COLOR=1 NO_COLOR=1 test::status 1 ui::has_color
  FORCE_COLOR=0 test::status 1 ui::has_color
  for text in '' pink 256 on-bold 'red,'; do test::status 2 ui::style "$text" x 2>/dev/null; done
}

test_width() {
  local pair width
  for pair in 0= '3=a b' $'1=e\xcc\x81' 4=日本 '3=🙂!' $'2=\e[1;31mé*\e[0m' $'1=\001a\177' 2=✅; do
    ui::width -v width "${pair#*=}"
    test::equal "${pair%%=*}" "$width" "$pair"
  done
}

test_tables_line_up() {
  local text
  printf 'Name\tN\tNote\n日本\t5\n\t100\t%%s *\r\nx' >rows
  ui::table -v text --right 2 <rows
  test::equal $'Name    N  Note\n----  ---  ----\n日本    5\n      100  %s *\nx' "$text"
  ui::table -v text --border --separator ', ' <<<$'a, b\n\e[1mcc\e[0m, d'
  test::equal $'+----+---+\n| a  | b |\n+----+---+\n| \e[1mcc\e[0m | d |\n+----+---+' "$text"
  ui::table </dev/null >out
  [[ ! -s out ]] || test::fail 'drew an empty table'
  test::status 2 ui::table --right first 2>/dev/null
}

test_boxes_fit_their_text_and_title() {
  local text
  ui::box -v text $'é\n\n-v'
  test::equal $'+----+\n| é  |\n|    |\n| -v |\n+----+' "$text"
  LANG=en_GB.utf8 ui::box -v text --title Long a 2>/dev/null
  test::equal $'┌─ Long ─┐\n│ a      │\n└────────┘' "$text"
}

test_ask() {
  local answer
  ui::ask -v answer 'Name?' <<<' \a $(>pwned) ' 2>/dev/null
  test::equal ' \a $(>pwned) ' "$answer"
  ui::ask -v answer --default main 'Branch?' <<<'' 2>/dev/null
  test::equal main "$answer"
  test::error 0 'Password: ' ui::ask --secret --default hidden 'Password:' <<<hunter2
  test::status 1 ui::ask 'Name?' </dev/null 2>/dev/null
}

test_confirm() {
  test::error 0 $'Go? ?y/N? maybe\nAnswer y or n.\nGo? ?y/N? YES' ui::confirm 'Go?' <<<$'maybe\nYES'
  test::status 1 ui::confirm 'Go?' </dev/null 2>/dev/null
  test::status 0 ui::confirm --default yes 'Go?' <<<'' 2>/dev/null
  test::status 1 ui::confirm --default yes 'Go?' <<<n 2>/dev/null
}

test_menu_by_number() {
  local choice
  ui::menu -v choice Pick a '*' -n <<<$'0\n4\nx[$(>pwned)]\n02' 2>/dev/null
  test::equal '*' "$choice"
  test::status 1 ui::menu Pick a b </dev/null 2>/dev/null
  assert_nothing_ran
}

test_keys() {
  local key keys=()
  printf 'aé🙂 \t\n\177\001\\\033[B\033OD\033[1;5C\033[3~\033[99~\033x\033' >typed
  while ui::key -v key; do keys+=("$key"); done <typed
  test::array keys a é 🙂 space tab enter backspace ctrl-a "\\" down left right delete unknown alt-x escape
}

test_progress_without_a_terminal_shows_only_the_end() {
  test::error 0 '' ui::progress 1 3
  test::error 0 '?####################? 100% 0/0' ui::progress 0 0
  test::error 2 '*not an integer' ui::progress half 3
}

test_menu_and_progress_on_a_terminal() {
  local screen
  script --version >/dev/null 2>&1 || test::skip 'needs the script of util-linux'
  printf '%s\n' 'source "$1"; import ui' 'ui::progress 1 4; echo; ui::menu -v it Pick one two three; echo "chose $it"' >it.sh
  screen=$(printf 'jjk\n' | TERM=xterm SHELL=/bin/sh script -qc "'$BASH' it.sh '$LIBRARY/std.sh'" /dev/null)
  test::match $'*\r?#####               ?  25% 1/4*\e\\[1;36m> three*chose two*' "$screen"
}

test_mouse_events() {
  local event seen=()
  while ui::event -v event; do seen+=("${event[@]}"); done < <(printf '\033[<34;1;2M\033[<65;3;4M\033[<0;5;6m\033[A')
  test::array seen mouse drag right 1 2 mouse press wheel-down 3 4 mouse release left 5 6 key up
}

test_the_screen_is_put_back_after_a_signal() {
  [[ $OSTYPE == linux* && $(type -P script) ]] || test::skip 'needs the script command of Linux'
  local shown
  cat >game.sh <<'END'
source "$1/std.sh"
import ui
play() {
  ui::event --timeout 1
  stty cols 55 rows 7
  ui::event -v event && echo "${event[*]}"
  kill -TERM "$$"
}
ui::fullscreen --mouse play
END
  printf 'before=$(stty -g); "$1" game.sh "$2"; [ "$before" = "$(stty -g)" ] && echo restored\n' >run.sh
  mkfifo keys
  shown=$(TERM=xterm SHELL=/bin/sh B=$BASH L=$LIBRARY script -qc 'sh run.sh "$B" "$L"' /dev/null <>keys)
  test::match '*1049h*resize 55 7*1006l*1049l*restored*' "$shown"
}

run_tests
