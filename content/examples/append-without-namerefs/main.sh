#!/usr/bin/env bash
append() {
  case $1 in
    '' | [0-9]* | *[!a-zA-Z0-9_]*)
      echo "append: not a variable name: $1" >&2
      return 2
      ;;
  esac
  eval "shift; $1+=(\"\$@\")"
}

fruits=(apple)
append fruits 'blood orange' '*' '$(echo not run)'
printf '<%s>\n' "${fruits[@]}"

append 'x; echo oops' pear || echo "refused with status $?"
