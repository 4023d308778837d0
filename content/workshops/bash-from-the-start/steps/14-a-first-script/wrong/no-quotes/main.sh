#!/usr/bin/env bash
# Copies the files of a folder into its backup folder.
folder=$1
if [[ ! -d $folder ]]; then
  echo "Not a folder: $folder" >&2
  exit 1
fi

mkdir -p "$folder/backup"
count=0
for file in "$folder"/*; do
  if [[ -f $file ]]; then
    cp $file $folder/backup
    count=$((count + 1))
  fi
done
echo "Files copied: $count"
