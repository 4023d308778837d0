#!/usr/bin/env bash
cd "${1:-project}" || exit

shopt -s nullglob
for name in .??*; do
  echo "$name"
done
