#!/usr/bin/env bash
complain() { problems+=("$1"); }

check_user() {
  local problems=()
  [[ $1 == *' '* ]] && complain 'has a space'
  ((${#1} > 8)) && complain 'is too long'
  echo "$1: ${#problems[@]} problems"
}

check_user ada
check_user 'grace hopper'
echo "global: ${#problems[@]} problems"

complain 'from the top level'
echo "global: ${#problems[@]} problems"
