#!/usr/bin/env bash
longest() {
  local _ref="$1[@]" _item _best=''
  for _item in "${!_ref}"; do
    if ((${#_item} > ${#_best})); then _best=$_item; fi
  done
  echo "$_best"
}

cities=(Oslo 'Buenos Aires' Lima)
rivers=([10]=Nile [20]='Rio Grande')

longest cities
longest rivers
