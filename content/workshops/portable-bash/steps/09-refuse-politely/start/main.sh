#!/usr/bin/env bash
cd backups || exit

GLOBSORT=-numeric
backups=(*)
rm -f -- "${backups[@]:1}"
echo "kept ${backups[0]}"
