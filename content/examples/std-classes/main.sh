#!/usr/bin/env bash
# Bank accounts, each with a ledger inside.
source std.sh
import class

class::define Ledger
class::array_field Ledger entries
Ledger::deinit() { echo 'the ledger at closing:'; "$1" get entries; }

class::define Account
class::field Account owner
class::field Account _balance 0
class::object_field Account ledger Ledger
Account::init() { "$1" set owner "$2"; }
Account::balance() { "$1" get _balance; }
Account::book() {
  local self=$1 amount=$2 reason=$3 balance
  "$self" get -v balance _balance
  ((balance + amount >= 0)) || return 1
  "$self" set _balance "$((balance + amount))"
  "$self" append ledger.entries "  $amount $reason"
}

class::define Savings Account
Savings::book() {   # taking money out costs a fee
  local self=$1 amount=$2 reason=$3
  if ((amount < 0)); then amount=$((amount - 2)) reason+=', with the fee'; fi
  class::super "$self" book "$amount" "$reason"
}

class::new savings Savings Ada
"$savings" book 100 'first deposit'
"$savings" book -30 books
"$savings" book -500 piano || echo 'no piano'
"$savings" set _balance 1000000 || echo 'no cheating'
echo "$("$savings" get owner) has $("$savings" balance)"
"$savings" destroy
