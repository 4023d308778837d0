#!/usr/bin/env bash
# Set up a new project. Answer in the terminal.
source std.sh
import ui

ui::ask -v name --default demo 'Name of the project?'
ui::menu -v licence 'Licence' MIT Apache-2.0 GPL-3.0 || licence=none
ui::confirm --default yes "Set up $name?" || exit

folders=(bin lib tests docs)
for i in "${!folders[@]}"; do
  mkdir -p "projects/$name/${folders[i]}"
  sleep 0.1
  ui::progress "$((i + 1))" "${#folders[@]}" 'Making folders'
done

ui::style -v name bold,green "$name"
ui::box --title Ready "project  $name
licence  $licence"
