major=${BASH_VERSINFO[0]} minor=${BASH_VERSINFO[1]}

# VERSION ANSWER VERSION ANSWER
ask() {
  run_code "source ./lib.sh
at_least ${1/./ } && echo '$1 yes' || echo '$1 no'
at_least ${3/./ } && echo '$3 yes' || echo '$3 no'"
  expect_output "$1 $2" "$3 $4"
}

check 'accepts this version, and an older one with a higher minor number'
ask "$major.$minor" yes "$((major - 1)).9" yes

check 'refuses newer versions'
ask "$major.$((minor + 1))" no 10.0 no
