#!/usr/bin/env bash
source /mnt/bash-oo-framework/lib/oo-bootstrap.sh
import util/log util/namedParameters util/tryCatch util/exception

withdraw() {
  [string] owner
  [integer] amount

  if ((amount > 100)); then e="$owner cannot withdraw $amount" throw; fi
  echo "$owner withdrew $amount"
}

for sum in 40 250; do
  try {
    withdraw Ada "$sum"
  } catch {
    echo "Caught: ${__EXCEPTION__[1]}"
  }
done
