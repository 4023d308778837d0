#!/usr/bin/env bash
ports=([22]=ssh [80]='plain http')

printf '%s is %s\n' "${ports[@]@k}"
