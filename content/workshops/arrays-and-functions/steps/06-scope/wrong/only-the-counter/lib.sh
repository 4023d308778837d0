bar() {
  local i
  label=$1
  line=''
  for ((i = 0; i < $2; i++)); do
    line+='#'
  done
  echo "$label $line"
}
