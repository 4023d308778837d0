#!/usr/bin/env bash
# It expects to have been installed, which leaves a manifest. An empty one will do.
sudo install -D -m 644 /dev/null /var/lib/bg-core/manifest
export bgLibPath=/mnt/bg-core AWKPATH=/mnt/bg-core/lib
source /mnt/bg-core/bg_core.sh
import bg_objects.sh ;$L1;$L2

DeclareClass Planet
function Planet::__construct() {
  this[name]=$1
  this[moons]=$2
}
function Planet::describe() {
  echo "${this[name]} has ${this[moons]} moons."
}

ConstructObject Planet mars Mars 2
$mars.describe

# printfVars lays out any variable.
declare -A orbit=([days]=687 [order]=4)
printfVars orbit
