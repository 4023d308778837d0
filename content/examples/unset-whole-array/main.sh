#!/usr/bin/env bash
declare -ai totals=(1 2)
unset 'totals[@]'

if declare -p totals &>/dev/null; then
  echo 'totals still exists'
else
  echo 'totals is gone'
fi

totals[0]=20+22
echo "${totals[0]}"
