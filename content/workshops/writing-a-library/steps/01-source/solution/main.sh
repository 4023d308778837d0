#!/usr/bin/env bash
source ./size.sh

for bytes in 512 2048 5000000; do
  size::format "$bytes"
done
