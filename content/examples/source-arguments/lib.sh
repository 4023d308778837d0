echo "  lib has $# arguments: <$*>"
if (($# > 0)); then shift; fi
