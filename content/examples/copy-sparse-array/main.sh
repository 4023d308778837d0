#!/usr/bin/env bash
status=([200]=OK [404]='Not Found')

scalar=$status
echo "scalar:     <$scalar>"

renumbered=("${status[@]}")
echo "renumbered: indices ${!renumbered[*]}"

exact=()
for code in "${!status[@]}"; do
  exact[code]=${status[code]}
done
echo "exact:      indices ${!exact[*]}, and 404 is ${exact[404]}"
