#!/usr/bin/env bash
append() {
  local _all="$1[@]"
  local _copy=("${!_all}")
  printf -v "$1[${#_copy[@]}]" %s "$2"
}

dense=(a b)
append dense 'new one'
echo "dense:  ${dense[*]}"

sparse=([1]=a [2]=b)
append sparse 'new one'
echo "sparse: ${sparse[*]}"   # b is overwritten
