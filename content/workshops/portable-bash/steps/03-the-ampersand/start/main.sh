#!/usr/bin/env bash
source ./lib.sh

fill 'Dear {}, this is for {} only.' 'Marks & Sparks'
