source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import args

declare_tool() {
  args::program tool 'Does things.' version=1.2
  args::flag -v,--verbose 'Say more'
  args::flag -V 'Loud' into=loud
  args::option -p,--port 'Port' min=1 max=65535 default=80 env=TOOL_PORT
  args::option --mode 'Mode' 'choices=fast,very safe'
  args::option -t,--tag 'Tags' many
  args::positional sources 'From' many optional
  args::positional target 'To'
}

declare_git() {
  args::program git 'Tracks files.'
  args::flag --color 'Use colour' default=yes
  args::command remote 'Manage remotes'
  args::command 'remote add' 'Add one'
  args::option --kind 'Kind' choices=push,pull required
  args::positional folder 'Where' type=dir
  args::command status 'Show changes'
  args::flag --kind 'Another kind'
}

test_every_spelling() {
  local verbose loud port mode=old tag sources target
  declare_tool
  args::parse -vvVp08 a --tag=x=y -t '' --tag --verbose -5 - -- --port
  test::equal '2 1 8  --port' "$verbose $loud $port $mode $target"
  test::array tag x=y '' --verbose
  test::array sources a -5 -
  args::parse -v --no-verbose b
  test::equal '0 0 80 b' "$verbose $loud $port $target"
  test::array tag
  TOOL_PORT=81 args::parse b
  test::equal 81 "$port"
}

test_wrong_command_lines() {
  declare_tool
  test::error 2 $'tool: TARGET is required\nTry \'tool --help\'.' args::parse
  test::error 2 "*unknown option '--PORT'*" args::parse --PORT=1 x
  test::error 2 "*unknown option '-x'*" args::parse -vx x
  test::error 2 "*unknown option '--no-port'*" args::parse --no-port x
  test::error 2 '*-p needs a value*' args::parse x -p
  test::error 2 '*--verbose takes no value*' args::parse --verbose=1 x
  test::error 2 '*--port must be an integer*' args::parse -p 'x[$(>pwned)]' x
  test::error 2 "*--port must be at most 65535, not '65536'*" args::parse -p 65536 x
  test::error 2 '*one of fast, very safe, not*' args::parse --mode 'fast,very safe' x
  test::error 2 '*one of*' args::parse --mode FAST x
  TOOL_PORT=0 test::error 2 '*$TOOL_PORT must be at least 1*' args::parse x
  assert_nothing_ran
}

test_wrong_declarations_add_nothing() {
  local a
  args::program tool ''
  args::flag -a A
  test::status 2 args::flag -a,--again A 2>/dev/null
  test::status 2 args::flag verbose V 2>/dev/null
  test::status 2 args::flag --b B many 2>/dev/null
  test::status 2 args::option --b B type=colour 2>/dev/null
  test::status 2 args::option --b B 'into=x[$(>pwned)]' 2>/dev/null
  test::status 2 args::positional __std_row B 2>/dev/null
  test::status 2 args::command 'no such' C 2>/dev/null
  args::parse -a
  test::error 2 "*unknown option '--b'*" args::parse --b
  test::error 2 "*unexpected argument 'x'*" args::parse x
}

test_types() {
  local ratio on even input
  is_even() { (($1 % 2 == 0)); }
  args::program tool ''
  args::option --ratio '' type=number
  args::option --on '' type=boolean
  args::option --even '' type=integer check=is_even
  args::option --input '' type=file
  args::parse --ratio -.5 --on Yes --even +010 --input -
  test::equal '-.5 1 10 -' "$ratio $on $even $input"
  test::error 2 '*must be a number*' args::parse --ratio 1.2.3
  test::error 2 '*must be valid*' args::parse --even 3
  test::error 2 '*must be a file*' args::parse --input .
}

test_values_survive() {
  local words last
  args::program tool ''
  args::positional words '' many
  args::option --last ''
  args::parse --last $'\001\177 \n' -- "${HOSTILE_VALUES[@]}"
  test::array words "${HOSTILE_VALUES[@]}"
  test::equal $'\001\177 \n' "$last"
  assert_nothing_ran
}

test_any_name_works() {
  local "${TEMPTING_NAMES[@]}" each
  for each in "${TEMPTING_NAMES[@]}"; do
    args::named "$each" -- "is $each"
    test::equal "is $each" "${!each}"
  done
  for each in name value i result; do
    args::program tool ''
    args::option "--$each" ''
    args::parse "--$each" given
    test::equal given "${!each}"
  done
}

test_subcommands() {
  local command color kind folder
  declare_git
  args::parse remote --no-color add . --kind push
  test::equal 'remote add|0|push|.' "$command|$color|$kind|$folder"
  args::parse status --kind
  test::equal 'status|1|1' "$command|$color|$kind"
  test::error 2 'git: a command is needed: use one of remote, status*' args::parse
  test::error 2 "git remote: unknown command 'rm': use one of add*" args::parse remote rm
  test::error 2 'git remote add: --kind is required*' args::parse remote add .
}

test_help_and_version() {
  declare_git
  test::output 'Usage: git remote add [OPTION...] FOLDER

Add one

Arguments:
  FOLDER            Where

Options:
      --[no-]color  Use colour (default: yes)
      --kind KIND   Kind (required; one of push, pull)
  -h, --help        Show this help' args::parse remote add -h
  test::match $'Usage: git ?OPTION...? COMMAND\n*Commands:\n  remote  *Manage remotes\n  status*' "$(args::help)"
  declare_tool
  test::output 'tool 1.2' args::parse --version
  test::match 'Usage: tool ?OPTION...? ?SOURCES...? TARGET*' "$(args::parse --help)"
}

test_completion() {
  local COMP_WORDS COMP_CWORD COMPREPLY
  offer() {
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    "_$1_complete"
  }
  mkdir 'a dir'
  : >'a file'
  declare_git
  eval "$(args::parse --completion)"
  offer git '' && test::array COMPREPLY remote status
  offer git --color remote a && test::array COMPREPLY add
  offer git remote add -- && test::array COMPREPLY --color --no-color --kind --help
  offer git remote add --kind = pus && test::array COMPREPLY push
  offer git remote add --kind=pul && test::array COMPREPLY pull
  offer git remote add --kind push a && test::array COMPREPLY 'a dir'
  args::program odd ''
  args::positional word '' 'choices=$(>pwned),a b'
  eval "$(args::completion)"
  offer odd a && test::array COMPREPLY 'a\ b'
  assert_nothing_ran
}

test_named_parameters() {
  local host=before port rest
  connect() { args::named host port:integer=22 rest... -- "$@"; }
  test::status 2 connect alpha ssh 2>err
  test::equal "before connect: port must be an integer, not 'ssh'" "$host $(<err)"
  connect --
  test::equal '-- 22' "$host $port"
  connect '' 023 "${HOSTILE_VALUES[@]}"
  test::equal ' 23' "$host $port"
  test::array rest "${HOSTILE_VALUES[@]}"
  test::error 2 'connect: host is required' connect
  test::error 2 "*unexpected argument 'b'" args::named one -- a b
  test::error 2 '*not a variable name' args::named 'a[$(>pwned)]' -- a
  test::error 2 '*expected PARAMETER*' args::named a
}

test_keyword_parameters() {
  local width title rest
  draw() { args::keywords width:integer 'title=wait...' -- "$@"; }
  draw width=3
  test::equal '3 wait...' "$width $title"
  draw 'title=a=$(>pwned)' width=4
  test::equal '4 a=$(>pwned)' "$width $title"
  test::error 2 "draw: unknown keyword 'WIDTH'" draw WIDTH=3
  args::keywords width rest... -- x=1 width= y
  test::array rest x=1 y
}

test_a_check_prints_to_stderr() {
  local name
  chatty() { echo "checking $1"; }
  args::option --name '' check=chatty
  test::equal '' "$(args::parse --name x 2>/dev/null)"
}

test_a_map_is_no_destination() {
  import map
  local name=()
  map::set name a 1
  args::option --name ''
  test::error 2 "*'name' is a map*" args::parse --name x
}

test_each_source_gives_way_to_the_one_before() {
  local port wait since config APP_PORT=''
  printf '[app]\nport = 3\nwait = 1m30s\n' >app.ini
  printf '[app]\nport = many\n' >bad.ini
  args::config app.ini app --config
  args::option --config ''
  args::option --port '' type=integer env=APP_PORT config=port default=4
  args::option --wait '' type=duration config=wait
  args::option --since '' type=date default=2024-02-29
  args::parse
  test::equal '3 90 2024-02-29' "$port $wait $since"
  APP_PORT=2
  args::parse --
  test::equal 2 "$port"
  args::parse --port 1
  test::equal 1 "$port"
  APP_PORT=''
  test::error 2 "*port in bad.ini must be an integer, not 'many'*" args::parse --config bad.ini
  test::error 2 '*cannot read*' args::parse --config missing.ini
  test::error 2 '*must be a date*' args::parse --since 2023-02-29
}

test_subcommands_have_functions_help_and_a_manual() {
  local command
  args::program tool $'Does it.\n.so /etc/passwd'
  args::command remote Remotes
  args::command 'remote set-url' 'Sets it'
  do_remote_set_url() { return 3; }
  test::status 3 args::dispatch do_ remote set-url
  test::error 2 '*needs a function called no_remote_set_url' args::dispatch no_ remote set-url
  test::match 'Usage: tool remote set-url *' "$(args::parse help remote set-url)"
  test::match $'*\n\\\\&.so /etc/passwd\n*.SH "COMMAND remote set-url"*' "$(args::man)"
}

run_tests
