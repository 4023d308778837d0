check "adds up, and leaves the caller's variables alone"
run_code 'total=mine part=mine IFS=:
source ./size.sh
size::sum 100,200,300
echo "total=$total part=$part IFS=$IFS"'
expect_output 600 'total=mine part=mine IFS=:'

check 'turns no option on or off'
run_code 'for flag in +euo -euo; do
  set "$flag" pipefail
  before=$SHELLOPTS
  source ./size.sh
  size::sum 1,2 >/dev/null
  [[ $SHELLOPTS == "$before" ]] || echo "from $before to $SHELLOPTS"
done'
expect_output

check 'leaves no variable of its own behind'
run_code 'source ./size.sh
before=
before=$(compgen -v)
size::sum 1,2 >/dev/null
compgen -v | grep "[a-z]" | grep -vxF "$before"'
expect_output
