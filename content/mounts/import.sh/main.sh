#!/usr/bin/env bash
source /mnt/import.sh/import.sh

# It looks in lib/ and files/ beside this script, wherever that is started from.
import lib shout.sh
import file guests.txt

import read guests.txt | while read -r guest; do
  shout "welcome, $guest"
done
echo "The list is $(import get guests.txt)"
