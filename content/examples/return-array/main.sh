#!/usr/bin/env bash
# matching RESULT PATTERN ITEM...
matching() {
  local -n _result=$1
  local _pattern=$2 _item
  shift 2
  _result=()
  for _item in "$@"; do
    if [[ $_item == $_pattern ]]; then _result+=("$_item"); fi
  done
  ((${#_result[@]} > 0))
}

files=('my notes.txt' photo.png '*.txt')

matching found '*.txt' "${files[@]}" && printf '<%s>\n' "${found[@]}"
matching found '*.pdf' "${files[@]}" || echo "no PDF: ${#found[@]} elements"
