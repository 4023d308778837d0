#!/usr/bin/env bash
# Import three price lists. One is missing, and one is damaged.
source std.sh
import error
error::strict

read_price() {
  [[ -f $1 ]] || error::throw file.missing "there is no $1"
  read -r price < "$1"
  [[ $price =~ ^[0-9]+$ ]] || error::throw -s 65 data.damaged "'$price' in $1 is not a price"
  echo "$price"
}

import_list() {
  price=$(read_price "$1.txt")
  echo "$1 costs $price"
}

skip() { echo "skipping: $2"; }

error::on_exit echo 'closed the database'
error::on_exit rm -f tea.txt cake.txt
echo 3 > tea.txt
echo 'ask Sam' > cake.txt

for list in tea coffee cake; do
  error::try import_list "$list" || error::catch 'file.*' skip || error::rethrow
done
echo 'not reached'
