#!/usr/bin/env bash
source ./lib.sh

days=(Mon Tue Wed)
cups=(4 2 5)
for ((i = 0; i < ${#days[@]}; i++)); do
  bar "${days[i]}" "${cups[i]}"
done
