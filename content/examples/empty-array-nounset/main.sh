#!/usr/bin/env bash
set -u
count() { echo "$# options"; }

options=()
count ${options[@]+"${options[@]}"}
count "${options[@]}"
