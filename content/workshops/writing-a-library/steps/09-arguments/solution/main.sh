#!/usr/bin/env bash
source std.sh
import args

args::program size 'Shows byte counts in larger units.'
args::option -u,--unit 'The unit to show' choices=K,M default=K
args::positional sizes 'Byte counts' type=integer many
args::parse "$@"

for bytes in "${sizes[@]}"; do
  case $unit in
    K) echo "$((bytes / 1024))K" ;;
    M) echo "$((bytes / 1024 / 1024))M" ;;
  esac
done
