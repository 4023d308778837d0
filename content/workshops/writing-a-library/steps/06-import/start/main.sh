#!/usr/bin/env bash
source ./lib/size.sh
source ./lib/disk.sh

disk::describe photos 5000000
echo "size $SIZE_VERSION"
