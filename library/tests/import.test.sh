source "${BASH_SOURCE[0]%/*}/harness.sh"
source "$LIBRARY/tests/hostile.sh"

# module FILE CODE
module() {
  printf '%s\n' "$2" >"$1"
}

test_search_order_and_loading_once() {
  local seen='' STD_PATH='missing::first:second folder'
  mkdir -p first/net 'second folder' app
  module app/main.sh 'import one two net/http ./one.sh ../app/one; import string'
  module app/one.sh 'seen+=" app/one:$#"; import two'
  module first/one.sh 'seen+=" first/one"'
  module 'second folder/two.sh' 'seen+=" two"; import ../app/one'
  module first/net/http.sh 'seen+=" http"; import ./url'
  module first/net/url.sh 'seen+=" url"'
  module 'second folder/string.sh' 'seen+=" own string"'
  import "$PWD/app/main" "$PWD/app/main.sh"
  test::equal ' app/one:0 two http url own string' "$seen"
}

test_folders() {
  local seen='' STD_PATH=$PWD name
  mkdir -p 'my [lib]/deeper' empty
  for name in b B a .hidden deeper/c; do module "my [lib]/$name.sh" "seen+=' $name'"; done
  module 'my [lib].sh' 'seen+=" file"'
  import 'my [lib]' 'my [lib]/' empty
  test::equal ' file B a b' "$seen"
}

test_failures() {
  local STD_PATH=$PWD tries=0
  module flaky.sh 'tries=$((tries + 1)); ((tries > 1)) || return 3'
  refuses 1 "import: no module '\$(>pwned)' in *$PWD*" import '$(>pwned)'
  refuses 1 "import: no module './flaky' in *tests" import ./flaky
  refuses 2 'import: expected MODULE...' import
  refuses 2 '*cannot be empty' import ''
  refuses 3 "import: 'flaky' ended with status 3" import flaky
  import flaky flaky
  test::equal 2 "$tries"
  assert_nothing_ran
}

test_a_script_of_its_own() {
  mkdir bin
  ln -s "$LIBRARY/std.sh" bin/std.sh
  module bin/tool.sh 'import ./main; main_or_not() { import::is_main; }; main_or_not || echo "tool $#"'
  module bin/strict.sh 'false; echo "went on"'
  module bin/main.sh 'set -eu; source bin/std.sh; source bin/std.sh; cd /; import tool
    if import::is_main; then echo "main $*"; fi; import strict'
  test::output $'tool 0\nmain a b\nstatus 1' eval '"$BASH" bin/main.sh a b || echo "status $?"'
}

test_exported_functions_and_posix_mode() {
  module child.sh 'source "$1"; import array; array::length none'
  test::output 0 "$BASH" -ac 'source "$1"; import map; "$BASH" child.sh "$1"' parent "$LIBRARY/std.sh"
  refuses 1 'std.sh: does not work in POSIX mode*' "$BASH" --posix -c 'source "$1"' sh "$LIBRARY/std.sh"
}

test_listing_and_help() {
  local STD_PATH=$PWD names
  module own.sh $'## own\n# Mine.\n\n## own::x A\n# Does.\n#\n# More.\nown::x() { :; }\n: >pwned'
  import::list -v names
  test::equal 'own args' "${names[0]} ${names[1]}"
  test::output $'own\n  Mine.\nown::x A' import::help own
  test::output $'own::x A\n  Does.\n\n  More.' import::help own::x
  refuses 1 '*has no doc comment' import::help own::y
  assert_nothing_ran
}

test_loading_forks_nothing_and_leaves_nothing() {
  unset __std_core__loaded
  assert_no_fork source "$LIBRARY/std.sh"
  assert_no_fork import array map string regex
  allow_leak __std_home __std_bash
  gives 0 array::length missing
}

test_a_part_loads_at_its_first_call_wherever_that_is() {
  cat >tool.sh <<'END'
set -eu
cd "$1" && source ./std.sh && import array && cd /
declare -F array::sort
declare -F __std_array_sort || echo 'not read yet'
trap 'echo trapped' EXIT
list=(b a)
(array::sort list)
export -f $(compgen -A function)
"$BASH" -c 'set -u; list=(c d); array::reverse list'
array::pop -v last list
array::pop -v last empty
echo 'not reached'
END
  test::equal $'array::sort\nnot read yet\na\nb\nd\nc\ntrapped' "$("$BASH" tool.sh "$LIBRARY" || :)"
}

run_tests
