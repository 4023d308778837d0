#!/usr/bin/env bash
BASHPP_LIBS=/mnt/bash-plusplus/src
source "$BASHPP_LIBS/Import.sh"
import Classes

Lamp=(
  function __new__
  function describe
  declare room
)

Lamp::__new__() {
  local self=$1
  $self.room= "$2"
}

Lamp::describe() {
  local self=$1
  echo "The lamp in the $($self.room) is $2."
}

new Lamp first kitchen
new Lamp second attic
$first.describe on
$second.describe off
