#!/usr/bin/env bash
load() { source "./$1.sh"; }
load settings

echo "plain:      ${plain-unset}"
echo "declare:    ${declared-unset}"
echo "declare -g: ${global-unset}"
