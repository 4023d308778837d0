#!/usr/bin/env bash
echo "main: $*"

source ./lib.sh one two
echo "main: $*"

load() { source ./lib.sh; }
load
echo "main: $*"

source ./lib.sh
echo "main: $*"   # the shift in lib.sh took --verbose
