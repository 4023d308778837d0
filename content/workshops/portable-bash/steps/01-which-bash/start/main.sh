#!/usr/bin/env bash
source ./lib.sh

echo "This is bash $BASH_VERSION"
if at_least 4 4; then echo 'at least 4.4'; else echo 'older than 4.4'; fi
if at_least 6 0; then echo 'at least 6.0'; else echo 'older than 6.0'; fi
