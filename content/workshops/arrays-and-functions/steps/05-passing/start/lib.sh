# join_by SEPARATOR ITEM...
join_by() {
  local separator=$1
  echo "$2"
}
