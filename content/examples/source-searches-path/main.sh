#!/usr/bin/env bash
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
PATH=$here/tools:$PATH

source config.sh
source ./config.sh

cd tools || exit
source ./config.sh
source "$here/config.sh"
