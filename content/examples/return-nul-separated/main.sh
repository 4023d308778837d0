#!/usr/bin/env bash
get_items() {
  local item
  for item in 'two words' $'two\nlines' ''; do
    printf '%s\0' "$item"
  done
}

portable=()
while IFS= read -r -d '' item; do
  portable+=("$item")
done < <(get_items)
printf 'read:    %q\n' "${portable[@]}"

mapfile -d '' -t modern < <(get_items)
echo "mapfile: ${#modern[@]} elements"
