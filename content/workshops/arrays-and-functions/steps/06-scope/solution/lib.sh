# bar LABEL LENGTH
bar() {
  local label=$1 line='' i
  for ((i = 0; i < $2; i++)); do
    line+='#'
  done
  echo "$label $line"
}
