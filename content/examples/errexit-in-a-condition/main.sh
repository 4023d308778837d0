#!/usr/bin/env bash
set -e

careless() {
  false   # the build fails
  echo 'careless: deployed a broken build'
}

careful() {
  false || return
  echo 'careful: deployed a broken build'
}

careless || echo 'careless: stopped'
careful || echo 'careful: stopped'
