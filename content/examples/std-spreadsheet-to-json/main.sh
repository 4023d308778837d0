#!/usr/bin/env bash
# What does everyone owe?
source std.sh
import json table

json::read -v reply prices.json
json::values -v offers "$reply" .prices
table::new -v prices item cents
for offer in "${offers[@]}"; do
  json::get -v item "$offer" .item
  json::get -v cents "$offer" .cents
  table::add prices "$item" "$cents"
done

table::read -v orders orders.csv
table::filter -v orders orders count test 0 -lt
table::join -v orders orders prices item
table::sort -v orders -n -r orders cents

bill() { json::object who="$1" item="$2" count:="$3" cents_each:="$4"; }
table::each orders bill
