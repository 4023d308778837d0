#!/usr/bin/env bash
flat() {
  echo "flat: $# arguments, and no boundary"
}

counted() {
  local left=("${@:2:$1}") right=("${@:$1+2}")
  printf 'left:  <%s>\n' "${left[@]}"
  printf 'right: <%s>\n' "${right[@]}"
}

sources=(a.c 'my file.c')
flags=(-O2 -- -Wall)

flat "${sources[@]}" "${flags[@]}"
counted "${#sources[@]}" "${sources[@]}" "${flags[@]}"
