#!/usr/bin/env bash
printf '%10s' '' >a.log
printf '%300s' '' >b.log
printf '%20s' '' >c.log

GLOBSORT=-size
logs=(*.log)

echo "order:   ${logs[*]}"
echo "largest: ${logs[0]}"
