#!/usr/bin/env bash
print_bill() {
  local -n _order=$1 _prices=$2
  local _item _total=0
  for _item in "${_order[@]}"; do
    printf '%-12s %3d\n' "$_item" "${_prices[$_item]}"
    _total=$((_total + ${_prices[$_item]}))
  done
  printf '%-12s %3d\n' total "$_total"
}

declare -A prices=([tea]=3 ['carrot cake']=5)
order=(tea 'carrot cake' tea)

print_bill order prices
