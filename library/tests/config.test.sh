source "${BASH_SOURCE[0]%/*}/harness.sh"
source "$LIBRARY/tests/hostile.sh"
import config map

file_is() {
  local content=''
  IFS='' read -r -d '' content <"$1" || :
  test::equal "$2" "$content" "$1"
}

test_reading_ini() {
  local got section=()
  printf '%s\n' $'\357\273\277top=1' ' [ a b ] ; note' 'k = first' '; k = no' $'\tspaced key\t=  v = w  # note\r' \
    'colour = #fff' 'blank = ; note' 'flag ; a=b' 'url=x;y#z' "raw = ' \\n ' ; note" 'odd = "a" b' \
    'quoted = "\t\"\\\$\N ;x"' '[A B]' 'k = other' '[a b]' 'k = last' >app.ini
  gives 1 config::get app.ini '' top
  gives last config::get app.ini 'a b' k
  gives '' config::get app.ini 'a b' blank default
  gives default config::get app.ini 'a b' K default
  test::status 1 config::get app.ini 'a b' ''
  config::sections -v got app.ini && test::array got 'a b' 'A B'
  config::keys -v got app.ini 'a b' && test::array got k 'spaced key' colour blank flag url raw odd quoted
  config::keys -v got app.ini missing && test::array got
  config::read_section section app.ini 'a b'
  map::values -v got section
  test::array got last 'v = w' '#fff' '' '' 'x;y#z' ' \n ' '"a" b' $'\t"\\$\\N ;x'
}

test_bad_files_and_calls_are_refused() {
  local key
  printf 'a=1\n[open\n' >broken.ini
  printf 'a=1\0' >binary.ini
  refuses 1 "config::get: cannot read 'missing'" config::get missing a b
  refuses 1 '*cannot read*' config::sections .
  refuses 1 'config::set: broken.ini:2: expected*' config::set broken.ini '' a 2
  refuses 1 '*NUL byte' config::set binary.ini '' a 2
  for key in '' ' a' a=b $'a\nb' '[a]' ';a' 'a #b'; do refuses 2 "config::set: '*" config::set new.ini s "$key" 1; done
  refuses 2 "*section's name" config::set new.ini 'a]' k 1
  file_is broken.ini $'a=1\n[open\n'
  test::status 1 test -e new.ini
  refuses_bad_names 'config::read_section "$1" broken.ini a' 'config::read_env "$1" broken.ini'
}

test_editing_keeps_the_rest() {
  printf '%s\r\n' '; head' '[a]' '  k=1  ; why' '  flag' '  q="x";c' '' '# about b' '[b]' 'k = 1' 'k = 2' >app.ini
  printf 'last = 1' >>app.ini
  config::set app.ini a k ''
  config::set app.ini a flag on
  config::set app.ini a q y
  config::set app.ini a new 'a b'
  config::delete app.ini b k
  config::delete app.ini b missing
  config::set app.ini c k v
  config::set app.ini '' top 1
  local expected
  printf -v expected '%s\r\n' 'top = 1' '; head' '[a]' '  k=""  ; why' '  flag = on' '  q=y ;c' '  new=a b' '' \
    '# about b' '[b]' 'last = 1' '' '[c]' 'k = v'
  file_is app.ini "$expected"
}

test_dotenv() {
  local settings=() got
  printf '%s\n' '# note' '' ' export  A = b c # note' 'B=#fff' 'C= #note' $'D="one\r' 'two \" $A" # note' \
    "E='\\n" "'" 'export=$(>pwned)' >.env
  config::read_env settings .env
  map::keys -v got settings && test::array got A B C D E export
  map::values -v got settings && test::array got 'b c' '#fff' '' $'one\ntwo " $A' $'\\n\n' '$(>pwned)'
  refuses 1 'config::read_env: -:2: expected NAME=value' config::read_env settings - <<<$'F=1\nx[$(>pwned)]=1'
  refuses 1 '*-:1: the quote is never closed' config::read_env settings - <<<$'F="a\nG=1'
  refuses 1 '*after the closing quote' config::read_env settings - <<<'F="a";>pwned'
  test::status 1 map::has settings F
  assert_nothing_ran
}

test_exporting() {
  local KEPT='' OPTIND=1
  local -i COUNT
  ((__std_bash >= 400)) || { unset COUNT && declare -i COUNT; }
  printf '%s\n' KEPT=no NEW=1 'NEW=$(>pwned)' 'OPTIND=x[$(>pwned)]' >.env
  config::export_env .env
  test::equal '' "$KEPT"
  test::output '$(>pwned)' printenv NEW
  unset NEW
  refuses 1 '*sets BASH_ENV*' config::export_env - <<<$'NEW=1\nBASH_ENV=$(>pwned)'
  if [[ -z ${COUNT+set} ]]; then refuses 1 '*COUNT is an integer*' config::export_env - <<<'COUNT=x[$(>pwned)]'; fi
  config::export_env - LD_NAMED <<<$'NEW=1\nLD_NAMED=2\nld_named=3'
  test::equal 2 "${NEW-}${ld_named-}$LD_NAMED"
  unset LD_NAMED
  assert_nothing_ran
}

test_templates() {
  local name='{{name}} &' empty='' values=() got=kept
  printf '%s\n' '{{ name }}|{{empty}}|{{empty:-a b}}|{{none:-}}|{{{{name}}|{"k":{{{empty}}}}' \
    '$name `>pwned` {{ .x }} {{x[$(>pwned)]}} {{name' '' >page
  gives $'{{name}} &||a b||{{name}}|{"k":{}}\n$name `>pwned` {{ .x }} {{x[$(>pwned)]}} {{name\n\n' config::render page
  map::set values db.host h
  gives $'h\n' config::render - values <<<'{{db.host}}'
  gives '' config::render /dev/null
  refuses 1 'config::render: -: no value for {{name}}' config::render -v got - values <<<'{{name}}'
  refuses 1 '*no value*' config::render -v got - <<<'{{__std_out}}'
  test::equal kept "$got"
  assert_nothing_ran
}

passes_through() {
  local values=() line
  printf '[s]\nk = old ; note\n' >|app.ini
  config::set app.ini s k "$1"
  gives "$1" config::get app.ini s k
  printf '{{a}}{{b}}' >|page
  map::set values a "$1" b "$2"
  gives "$1$2" config::render page values
  # What config::set writes in quotes is a dotenv value too.
  __std_bytewise quote_for_dotenv " $2"
  printf 'K=%s\n' "$line" >|.env
  config::read_env values .env
  gives " $2" map::get values K
}

quote_for_dotenv() {
  local __std_text
  __std_config_quote "$1"
  line=$__std_text
}

test_property_values_pass_through() {
  for_values passes_through
}

kept_or_refused() {
  local status=0
  : >|app.ini
  config::set app.ini "$2" "$1" value 2>/dev/null || status=$?
  if ((status == 0)); then gives value config::get app.ini "$2" "$1"; else test::equal 2 "$status" && file_is app.ini ''; fi
}

test_property_any_key_is_kept_or_refused() {
  for_values kept_or_refused
}

works_under_name() {
  printf '%s=value\n' "$1" >|file
  printf '{{%s}}' "$1" >|page
  config::read_section "$1" file ''
  config::read_env "$1" file
  gives value config::render page "$1"
  eval "$1=()"
  config::get -v "$1" file '' "$1"
  gives value config::render page
}

test_property_any_name_works() {
  for_names works_under_name
}

test_a_default_stands_for_a_missing_file() {
  gives 80 config::get missing.ini db port 80
  refuses 1 '*cannot read*' config::get missing.ini db port
}

test_lone_carriage_returns_and_no_break_spaces() {
  local settings=()
  printf '[db]\r\302\240host\302\240=\302\240a\rport = 1\r' >mac.ini
  gives a config::get mac.ini db host
  config::set mac.ini db port 2
  test::equal $'[db]\r\302\240host\302\240=\302\240a\rport = 2\r' "$(<mac.ini)"
  config::set mac.ini db port $'\302\240x'
  gives $'\302\240x' config::get mac.ini db port
  printf 'A=1\rB=\302\2402\r' >mac.env
  config::read_env settings mac.env
  gives 2 map::get settings B
}

run_tests
