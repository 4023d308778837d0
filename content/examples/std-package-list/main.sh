#!/usr/bin/env bash
source std.sh
import pkg

pkg::hook greet fix-greet.sh
pkg::install_list packages.txt
pkg::activate
greet

sed -i 's/version 1/version 2/' upstream/greet.sh
pkg::upgrade
greet
