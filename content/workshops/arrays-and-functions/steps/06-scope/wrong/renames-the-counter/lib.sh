bar() {
  local label=$1 line=''
  for ((j = 0; j < $2; j++)); do
    line+='#'
  done
  echo "$label $line"
}
