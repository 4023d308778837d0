#!/usr/bin/env bash
# There is no network here, so this installs the folder greeter/ as a package.
export SHSH_ROOT=/mnt/shsh SHSH_PREFIX=$(mktemp -d)
export XDG_CONFIG_HOME=$SHSH_PREFIX
PATH=$SHSH_ROOT/bin:$SHSH_PREFIX/bin:$PATH

shsh link greeter local/greeter
shsh list
greet Ada

shsh uninstall local/greeter
hash -r
command -v greet || echo "greet is gone."
