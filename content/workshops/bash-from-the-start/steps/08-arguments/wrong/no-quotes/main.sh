#!/usr/bin/env bash
echo ${2:-Hello}, $1!
