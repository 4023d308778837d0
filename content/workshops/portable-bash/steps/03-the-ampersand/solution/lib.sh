# fill TEMPLATE VALUE
fill() {
  local slot='{}' filled
  filled=${1//$slot/"$2"}
  printf '%s\n' "$filled"
}
