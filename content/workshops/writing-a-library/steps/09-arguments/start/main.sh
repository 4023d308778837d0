#!/usr/bin/env bash
unit=K
if [[ $1 == -u ]]; then
  unit=$2
  shift 2
fi
sizes=("$@")

for bytes in "${sizes[@]}"; do
  case $unit in
    K) echo "$((bytes / 1024))K" ;;
    M) echo "$((bytes / 1024 / 1024))M" ;;
  esac
done
