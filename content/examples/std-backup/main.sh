#!/usr/bin/env bash
# Pack a folder, and send it to a server that hangs on the first try.
source std.sh
import fs time util

util::require tar gzip || exit
fs::lock backup.lock || { echo 'a backup is already running'; exit 1; }
(fs::lock backup.lock) || echo 'a second job would have to wait'

fs::temp_dir work
util::expand_ranges -v chapters 1-3,7
mkdir "$work/book"
for number in "${chapters[@]}"; do echo "Chapter $number" > "$work/book/$number.txt"; done
tar -czf "$work/book.tar.gz" -C "$work" book
util::collapse_ranges -v packed "${chapters[@]}"
echo "packed chapters $packed"

time::parse -v edited 2025-03-03T23:30:00-05:00
time::format -v day --utc %F "$edited"

connect() { ((tries > 1)) || sleep 600; }

upload() {
  tries=$((tries + 1))
  local limit=$((tries == 1 ? 1 : 20))
  if ! time::timeout "$limit" connect; then
    echo "try $tries: no answer in $(time::duration "$limit")"
    return 1
  fi
  fs::copy --force "$work/book.tar.gz" "server/book-$day.tar.gz"
}

tries=0
time::retry --times 3 --delay 100ms upload
echo "try $tries: sent" server/*
