#!/usr/bin/env bash
targets=(web 'db primary')
export targets

echo 'exported:'
bash child.sh

echo 'through declare -p:'
TARGETS=$(declare -p targets) bash child.sh
