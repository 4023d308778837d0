#!/usr/bin/env bash
# The busiest pages in access.log.
source std.sh
import array map regex string ui

add() {   # add MAP KEY AMOUNT
  local _sum
  map::get -v _sum "$1" "$2" 0
  map::set "$1" "$2" "$((_sum + $3))"
}

busier() {
  local a b
  map::get -v a hits "$1"
  map::get -v b hits "$2"
  ((a > b))
}

hits=() bytes=()
while IFS= read -r line; do
  if ! regex::match -v field '"[A-Z]+ ([^?"]*)[^"]*" [0-9]{3} ([0-9]+)$' "$line"; then
    string::truncate -v line 24 "$line"
    echo "skipped: $line"
    continue
  fi
  string::lower -v page "${field[1]}"
  add hits "$page" 1
  add bytes "$page" "${field[2]}"
done < access.log

map::keys -v pages hits
array::sort_by -v pages pages busier
{
  printf 'Page\tHits\tBytes\n'
  for page in "${pages[@]}"; do
    map::get -v count hits "$page"
    map::get -v size bytes "$page"
    printf '%s\t%s\t%s\n' "$page" "$count" "$size"
  done
} | ui::table --right 2,3 --border
