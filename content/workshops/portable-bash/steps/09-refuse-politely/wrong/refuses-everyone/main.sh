#!/usr/bin/env bash
echo "$0 needs bash 5.3, and this is $BASH_VERSION" >&2
exit 1
