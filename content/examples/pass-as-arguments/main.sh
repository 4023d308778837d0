#!/usr/bin/env bash
show() {
  printf '%d:' "$#"
  printf ' <%s>' "$@"
  echo
}

touch a.log b.log
items=('two words' '*.log' '')

show "${items[@]}"
show ${items[@]}
show "${items[*]}"
show "$items"
