#!/usr/bin/env bash
unsafe()  { eval "$1+=(\"$2\")"; }
delayed() { eval "$1+=(\"\$2\")"; }
quoted()  { eval "$1+=($(printf %q "$2"))"; }

value='$(echo INJECTED)'

for append in unsafe delayed quoted; do
  list=()
  "$append" list "$value"
  printf '%-8s %s\n' "$append" "${list[0]}"
done
