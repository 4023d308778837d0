on_check() { echo "on the branch $(git::branch "$1")"; }
