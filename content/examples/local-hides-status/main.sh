#!/usr/bin/env bash
together() {
  local token=$(exit 7)
  echo "together: status $?"
}

apart() {
  local token
  token=$(exit 7)
  echo "apart:    status $?"
}

together
apart
