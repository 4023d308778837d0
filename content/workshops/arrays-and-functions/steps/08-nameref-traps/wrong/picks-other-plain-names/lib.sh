dedupe() {
  local -n target=$1
  local -A known=()
  local kept=() entry
  for entry in "${target[@]}"; do
    [[ ${known[x$entry]} ]] || kept+=("$entry")
    known[x$entry]=1
  done
  target=("${kept[@]}")
}
