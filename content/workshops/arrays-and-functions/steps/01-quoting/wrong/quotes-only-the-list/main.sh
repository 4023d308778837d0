#!/usr/bin/env bash
for name in "$@"; do
  echo Backing up: $name
done
