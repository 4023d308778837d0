check 'takes ampersands, slashes and backslashes literally'
run_code "source ./lib.sh
fill '{} and {}' 'R&D'
fill 'in {}' 'a/b\\&c'"
expect_output 'R&D and R&D' 'in a/b\&c'
expect_errors

check "leaves the shell's options alone"
run_code 'before=$(shopt -p)
source ./lib.sh
fill "{}" x >/dev/null
[[ $(shopt -p) == "$before" ]] && echo same || echo changed'
expect_output same
