#!/usr/bin/env bash
source std.sh
import ./lib/size ./lib/disk

disk::describe photos 5000000
echo "size $SIZE_VERSION"
