#!/usr/bin/env bash
show() {
  local i
  for i in "${!queue[@]}"; do printf ' [%s]=%s' "$i" "${queue[i]}"; done
  echo
}

queue=(ada bob cy)
unset 'queue[0]'
queue[${#queue[@]}]=dee
printf 'by length:'; show   # cy is gone

queue=(ada bob cy)
unset 'queue[0]'
queue+=(dee)
printf 'by +=:    '; show
