# Reads a text file as Windows tools and spreadsheets save it.

# __std_decode_file FILE: sets __std_content to its text in UTF-8, with no byte-order mark. `-` is stdin.
# Call it inside __std_bytewise. Only a file that is not ASCII needs iconv.
__std_decode_file() {
  __std_content=''
  if [ "$1" = - ]; then
    __std_decode_input "$1"
  else
    [[ -r $1 && ! -d $1 ]] || __std_fail 1 "cannot read '$1'" || return
    # shellcheck disable=SC2094
    __std_decode_input "$1" <"$1"
  fi
}

__std_decode_input() {
  local __std_from='' __std_has_nul=''
  if IFS='' read -r -d '' __std_content; then __std_has_nul=1; fi
  case $__std_content in
    $'\377\376'* | $'\376\377'*) __std_from=UTF-16 ;;
    $'\357\273\277'*) __std_content=${__std_content:3} ;;
    *[$'\200'-$'\377']*) printf %s "$__std_content" | command iconv -f UTF-8 -t UTF-16LE >/dev/null 2>&1 || __std_from=WINDOWS-1252 ;;
  esac
  [[ -z $__std_has_nul || $__std_from == UTF-16 ]] || __std_fail 1 "'$1' is not text: it has a NUL byte" || return
  [[ $__std_from ]] || return 0
  type -P iconv >/dev/null || [ "$__std_from" != WINDOWS-1252 ] || return 0
  # The dot keeps the newlines at the end.
  __std_content=$({ printf "%s${__std_has_nul:+\\0}" "$__std_content" && command cat; } |
    command iconv -f "$__std_from" -t UTF-8 2>/dev/null && echo .) || __std_fail 1 "'$1' is neither UTF-8 nor $__std_from" || return
  __std_content=${__std_content%.}
}
