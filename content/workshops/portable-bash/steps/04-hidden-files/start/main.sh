#!/usr/bin/env bash
cd "${1:-project}" || exit

for name in .*; do
  echo "$name"
done
