#!/usr/bin/env bash
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 503)); then
  echo "$0 needs bash 5.3, and this is $BASH_VERSION" >&2
fi

cd backups || exit

GLOBSORT=-numeric
backups=(*)
rm -f -- "${backups[@]:1}"
echo "kept ${backups[0]}"
