#!/usr/bin/env bash
source /mnt/bashUtils/loader.sh
loadBashUtils

class Tally
  private:
    -- total
  public:
    :: Tally
    :: ~Tally
    :: add
ssalc

# In a method, $1 is the object.
Tally::Tally() { $1 . total 0; }
Tally::add() { $1 . total $(($($1 . total) + $2)); }
Tally::~Tally() { msg1 "$($1 name) ends at $($1 . total)"; }

Tally apples
apples . add 3
apples . add 4
apples isVisible total || msg2 "total is private"
apples destruct
