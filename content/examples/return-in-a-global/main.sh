#!/usr/bin/env bash
split_path() {
  IFS=/ read -r -a reply <<<"$1"
}

main() {
  local reply first
  split_path 'docs/user guide/intro.md'
  first=("${reply[@]}")

  split_path 'src/main.c'
  echo "first: ${#first[@]} parts, second: ${#reply[@]} parts"

  : "$(split_path a/b/c/d/e)"
  echo "after a subshell: still ${#reply[@]} parts"
}

main
echo "global: ${#reply[@]} parts"
