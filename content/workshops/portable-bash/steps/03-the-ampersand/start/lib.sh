# fill TEMPLATE VALUE
fill() {
  local slot='{}'
  printf '%s\n' "${1//$slot/$2}"
}
