#!/usr/bin/env bash
declare -A ports=([http]=80 [ssh]=22)

for key in "${!ports[@]}"; do
  undeclared[$key]=${ports[$key]}
done
echo "undeclared: ${#undeclared[@]} element, at index ${!undeclared[*]}"

declare -A copy=()
for key in "${!ports[@]}"; do
  copy[$key]=${ports[$key]}
done
copy[ssh]=2222
echo "copy: http ${copy[http]}, ssh ${copy[ssh]}; original: ssh ${ports[ssh]}"
