#!/usr/bin/env bash
if [[ -f $1 ]]; then
  echo file
fi
