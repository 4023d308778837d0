size::sum() {
  local IFS=, total=0
  for part in $1; do
    total=$((total + part))
  done
  echo "$total"
}
