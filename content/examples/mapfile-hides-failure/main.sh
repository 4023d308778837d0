#!/usr/bin/env bash
set -euo pipefail

list_backups() {
  echo monday.tar
  return 3   # the disk went away
}

mapfile -t backups < <(list_backups)
echo "unchecked: carried on with ${#backups[@]} backup"

if output=$(list_backups); then
  mapfile -t backups <<<"$output"
else
  echo "checked: listing failed with status $?"
fi
