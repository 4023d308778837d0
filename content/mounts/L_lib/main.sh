#!/usr/bin/env bash
# Try --help as the argument, or none at all.
source /mnt/L_lib/bin/L_lib.sh -s

L_argparse description="Sorts words and measures them." \
  -- -r --reverse action=store_true help="last word first" \
  -- words nargs=+ help="what to sort" \
  ---- "$@"

L_finally echo "This line comes however the script ends."

if "$reverse"; then L_sort -r words; else L_sort words; fi
rows=("WORD LETTERS")
for word in "${words[@]}"; do rows+=("$word ${#word}"); done
L_table -R2 "${rows[@]}"
