# Mocked commands. Each is a script in a folder at the front of PATH, so that child processes find it too.

## test::mock COMMAND [STATUS [OUTPUT]]
# Replaces COMMAND, for the rest of the case, with one that notes its arguments, prints OUTPUT as a line and ends
# with STATUS, or 0. Pipelines and child scripts get it too. It replaces a program or a function, but no builtin.
#
# Example:
#   latest() { curl -fsS "https://example.org/$1/latest"; }
#   asks_the_server() {
#     test::mock curl 0 1.4.2
#     test::output 1.4.2 latest tool
#     test::called curl -fsS https://example.org/tool/latest
#   }
#   test::case 'asks the server' asks_the_server
# Output:
#   ok 1 - asks the server
test::mock() {
  local __std_status __std_print=:
  (($# >= 1 && $# <= 3)) || test::fail 'test::mock expected COMMAND [STATUS [OUTPUT]]'
  __std_integer __std_status "${2-0}" || test::fail 'test::mock: STATUS is a number'
  [[ $1 && $1 != [.-]* && $1 != */* ]] || test::fail "test::mock: '$1' is not the name of a command"
  unset -f "$1" 2>/dev/null || :
  case $(type -t "$1" || :) in builtin | keyword) test::fail "test::mock: $1 is a part of bash, and cannot be mocked" ;; esac
  if [[ ! -d ${__std_test__mocks-} ]]; then
    import ../fs
    fs::temp_dir __std_test__mocks || test::fail 'test::mock: there is no folder for it'
    PATH=$__std_test__mocks:$PATH
  fi
  (($# < 3)) || printf -v __std_print 'printf "%%s\\n" %q' "$3"
  : >|"$__std_test__mocks/.$1"
  printf '#!%s\nwords=\n(($# == 0)) || printf -v words "%%q " "$@"\nprintf "%%s\\n" "${words%% }" >>%q\n%s\nexit %d\n' \
    "$BASH" "$__std_test__mocks/.$1" "$__std_print" "$__std_status" >|"$__std_test__mocks/$1"
  command -p chmod +x "$__std_test__mocks/$1"
  hash -r
}

## test::calls [-v NAME] COMMAND
# The calls of a mocked command so far, as an array. Each is its arguments, quoted as `printf %q` does.
#
# Example:
#   retries() {
#     test::mock ping 1
#     ping -c 1 db || ping -c 1 'spare db' || :
#     test::calls -v calls ping
#     test::array calls '-c 1 db' '-c 1 spare\ db'
#   }
#   test::case 'tries the spare' retries
# Output:
#   ok 1 - tries the spare
test::calls() {
  local __std_out __std_skip __std_calls
  __std_parse 1 1 COMMAND "$@" || test::fail 'test::calls was called wrongly'
  shift "$__std_skip"
  __std_test_read_calls "$1"
  __std_return_array __std_calls
}

## test::called COMMAND [ARGUMENT...]
# Asserts that a mocked command was called, at least once, with just these arguments.
#
# Example:
#   restarts() { test::mock systemctl; systemctl restart web; test::called systemctl restart web; }
#   test::case 'restarts' restarts
# Output:
#   ok 1 - restarts
test::called() {
  (($#)) || test::fail 'test::called expected COMMAND [ARGUMENT...]'
  local __std_command=$1 __std_calls __std_call __std_words='' __std_seen=()
  __std_test_read_calls "$1"
  shift
  (($# == 0)) || __std_test_quote "$@"
  ((${#__std_calls[@]})) || test::fail "$__std_command was never called"
  for __std_call in "${__std_calls[@]}"; do
    if [ "$__std_call" = "${__std_words% }" ]; then return 0; fi
    __std_seen+=("actual:   $__std_call")
  done
  test::fail "$__std_command was not called in that way" "expected: ${__std_words% }" "${__std_seen[@]}"
}

__std_test_read_calls() {
  local __std_call
  [[ -f ${__std_test__mocks-}/.$1 ]] || test::fail "$1 is not mocked"
  __std_calls=()
  while IFS='' read -r __std_call; do __std_calls+=("$__std_call"); done <"$__std_test__mocks/.$1"
}
