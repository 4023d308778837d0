shout() { echo "${1^^}!"; }
