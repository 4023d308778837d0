#!/usr/bin/env bash
printf '%s\n' "$@" | sort | uniq -c | sed 's/^ *//'
