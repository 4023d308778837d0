## version
# Version numbers, in the order of Semantic Versioning, with no fork.
#
# A version is any count of numbers with dots between, such as `5.2` or `v1.0.0-rc.1+build.7`. Missing numbers
# are 0, a pre-release comes before its release, and the `v` and the build do not count. Anything else is
# refused with status 2: `version::find` gets a version out of other text.

import ./array
import ./array/order

# __std_version_split VERSION: sets __std_numbers, __std_pre and __std_build. The numbers stay one string.
__std_version_split() {
  local __std_rest=${1#[vV]} __std_part
  __std_pre='' __std_build=''
  [[ $__std_rest != *+* ]] || __std_build=${__std_rest#*+} __std_rest=${__std_rest%%+*}
  [[ $__std_rest != *-* ]] || __std_pre=${__std_rest#*-}
  __std_numbers=${__std_rest%%-*}
  __std_part=.$__std_numbers.${__std_pre:-0}.${__std_build:-0}.
  if [[ $__std_numbers == *[!0123456789.]* || $__std_part == *..* || $__std_part == *[!0-9A-Za-z.-]* ]] ||
    [[ $__std_rest == "$__std_numbers-" || $1 == *+ ]]; then
    __std_fail 2 "'$1' is not a version"
  fi
}

# __std_version_order A B: sets __std_order for two numbers of any length, or two parts of a pre-release.
__std_version_order() {
  local __std_a=$1 __std_b=$2
  if [[ $1$2 != *[!0123456789]* ]]; then
    __std_a=${1#"${1%%[!0]*}"} __std_b=${2#"${2%%[!0]*}"}
    __std_order=$(((${#__std_a} > ${#__std_b}) - (${#__std_a} < ${#__std_b})))
  elif [[ $1 != *[!0123456789]* ]]; then
    __std_order=-1
  elif [[ $2 != *[!0123456789]* ]]; then
    __std_order=1
  fi
  if ((__std_order == 0)) && [ "$__std_a" != "$__std_b" ]; then
    if __std_bytewise test "$__std_a" '<' "$__std_b"; then __std_order=-1; else __std_order=1; fi
  fi
}

# __std_version_compare A B: sets __std_order, and __std_equal to how many numbers agree before one differs.
__std_version_compare() {
  local IFS=' ' __std_numbers __std_pre __std_build __std_left __std_right __std_left_pre
  __std_bytewise __std_version_split "$1" || return
  __std_left=$__std_numbers. __std_left_pre=$__std_pre
  __std_bytewise __std_version_split "$2" || return
  __std_right=$__std_numbers. __std_order=0
  for ((__std_equal = 0; ${#__std_left} || ${#__std_right}; __std_equal++)); do
    __std_version_order "${__std_left%%.*}" "${__std_right%%.*}"
    ((__std_order == 0)) || return 0
    __std_left=${__std_left#*.} __std_right=${__std_right#*.}
  done

  if [[ -z $__std_left_pre || -z $__std_pre ]]; then
    __std_order=$((!${#__std_left_pre} - !${#__std_pre}))
    return
  fi
  __std_left=$__std_left_pre. __std_right=$__std_pre.
  while [[ $__std_left && $__std_right ]]; do
    __std_version_order "${__std_left%%.*}" "${__std_right%%.*}"
    ((__std_order == 0)) || return 0
    __std_left=${__std_left#*.} __std_right=${__std_right#*.}
  done
  __std_order=$((!${#__std_right} - !${#__std_left}))
}

## version::compare [-v NAME] A B
# -1 if A is older than B, 0 if they are the same, and 1 if A is newer.
#
# Example:
#   version::compare 1.10 1.9
#   version::compare v2.0 2.0.0
#   version::compare 2.0.0-rc.1 2.0.0
# Output:
#   1
#   0
#   -1
version::compare() {
  local __std_out __std_skip __std_order __std_equal
  __std_parse 2 2 'A B' "$@" || return
  shift "$__std_skip"
  __std_version_compare "$1" "$2" || return
  __std_return "$__std_order"
}

## version::satisfies RANGE VERSION
# Succeeds if VERSION meets every condition in RANGE, or in one of its parts between `||`.
#
# A condition is a version after `<`, `<=`, `>`, `>=`, `!=` or `=` (or nothing). `1.2.*` or `1.2.x` is any 1.2,
# `~1.2.3` is 1.2.3 or a later 1.2, and `^1.2.3` is that or later with the same first number that is not 0.
# Pre-releases count by their order, so unlike in npm `2.0.0-rc.1` satisfies `<2`.
#
# Example:
#   for version in 1.1 1.4.2 2.0 3.0.7; do
#     if version::satisfies '>=1.2 <2 || 3.*' "$version"; then echo "$version is supported"; fi
#   done
# Output:
#   1.4.2 is supported
#   3.0.7 is supported
version::satisfies() {
  (($# == 2)) || __std_usage 'RANGE VERSION' || return
  local IFS=' ' __std_words __std_word __std_operator='' __std_any=0 __std_all='' __std_holds
  __std_fields __std_words $' \t\n,' "${1//'||'/ || } ||"
  # Every condition is looked at, so that a mistake in one shows whatever the version.
  for __std_word in "${__std_words[@]}"; do
    if [ "$__std_word" = '||' ]; then
      [[ $__std_all && -z $__std_operator ]] || __std_fail 2 "'$1' is not a range of versions" || return
      __std_any=$((__std_any || __std_all)) __std_all=''
    elif [[ $__std_word != *[!\<\>=~^!]* ]]; then
      __std_operator+=$__std_word
    else
      __std_version_holds "$__std_operator$__std_word" "$2" || return
      __std_all=$((${__std_all:-1} && __std_holds)) __std_operator=''
    fi
  done
  ((__std_any))
}

# __std_version_holds CONDITION VERSION: sets __std_holds to 0 or 1.
__std_version_holds() {
  local __std_sign=${1%%[!\<\>=~^!]*} __std_bound __std_order __std_equal __std_dots __std_zeros
  __std_bound=${1:${#__std_sign}}
  case $1 in
    '*') __std_sign='any' __std_bound=0 ;;
    [0123456789vV]*.[*xX]) [[ $1 == *[+-]* ]] || __std_sign='*' __std_bound=${1%.?} ;;
  esac
  __std_version_compare "$2" "$__std_bound" || return
  __std_bound=${__std_bound#[vV]}
  __std_bound=${__std_bound%%[-+]*}
  __std_zeros=${__std_bound%%[!0.]*}
  __std_dots=${__std_bound//[!.]/} __std_zeros=${__std_zeros//[!.]/}
  case $__std_sign in
    '' | = | ==) __std_holds=$((__std_order == 0)) ;;
    '<' | '<=' | '>' | '>=' | '!=') eval "__std_holds=\$((__std_order $__std_sign 0))" ;;
    any) __std_holds=1 ;;
    '*') __std_holds=$((__std_equal > ${#__std_dots})) ;;
    '~') __std_holds=$((__std_order >= 0 && __std_equal > (${#__std_dots} > 0))) ;;
    '^') __std_holds=$((__std_order >= 0 && __std_equal > ${#__std_zeros})) ;;
    *) __std_fail 2 "'$__std_sign' is not a way to compare versions" ;;
  esac
}

## version::sort [-v NAME] ARRAY
# The versions in ARRAY, oldest first.
#
# Example:
#   tags=(v1.10.0 v1.2.0 v1.10.0-beta)
#   version::sort tags
# Output:
#   v1.2.0
#   v1.10.0-beta
#   v1.10.0
version::sort() {
  local __std_out __std_skip __std_items __std_order __std_equal
  __std_parse 1 1 ARRAY "$@" || return
  shift "$__std_skip"
  __std_array_read "$1" || return
  # A lone element meets no other, and would go unchecked.
  ((${#__std_items[@]} != 1)) || __std_version_compare "${__std_items[0]}" 0 || return
  __std_array_sort __std_version_older || return
  __std_return_array __std_items
}

__std_version_older() {
  __std_version_compare "$1" "$2" && ((__std_order < 0))
}

## version::parse [-v NAME] VERSION
# An array of five: major, minor, patch, pre-release and build. Numbers after the third are left out.
#
# Example:
#   version::parse -v parts v2.7-rc.1+linux
#   printf '<%s>' "${parts[@]}"; echo
# Output:
#   <2><7><0><rc.1><linux>
version::parse() {
  local __std_out __std_skip __std_parts
  __std_parse 1 1 VERSION "$@" || return
  shift "$__std_skip"
  __std_version_parse "$1" || return
  __std_return_array __std_parts
}

__std_version_parse() {
  local __std_numbers __std_pre __std_build __std_number
  __std_bytewise __std_version_split "$1" || return
  __std_parts=() __std_numbers+=.0.0.
  while ((${#__std_parts[@]} < 3)); do
    __std_integer __std_number "${__std_numbers%%.*}" || return
    __std_parts+=("$__std_number") __std_numbers=${__std_numbers#*.}
  done
  __std_parts+=("$__std_pre" "$__std_build")
}

## version::bump [-v NAME] major|minor|patch VERSION
# The next release of that size. A pre-release of such a release becomes the release. A `v` is kept.
#
# Example:
#   version::bump minor v1.4.2
#   version::bump major 2.0.0-rc.1
# Output:
#   v1.5.0
#   2.0.0
version::bump() {
  local __std_out __std_skip __std_parts __std_place='' __std_later __std_step=1
  __std_parse 2 2 'major|minor|patch VERSION' "$@" || return
  shift "$__std_skip"
  case $1 in
    major) __std_place=0 ;;
    minor) __std_place=1 ;;
    patch) __std_place=2 ;;
  esac
  [[ $__std_place ]] || __std_fail 2 "'$1' is not major, minor or patch" || return
  __std_version_parse "$2" || return
  [[ -z ${__std_parts[3]} ]] || __std_step=0
  for ((__std_later = __std_place + 1; __std_later < 3; __std_later++)); do
    ((__std_parts[__std_later] == 0)) || __std_step=1 __std_parts[__std_later]=0
  done
  __std_parts[__std_place]=$((__std_parts[__std_place] + __std_step))
  __std_return "${2%%[0123456789]*}${__std_parts[0]}.${__std_parts[1]}.${__std_parts[2]}"
}

## version::find [-v NAME] TEXT
# The first numbers with dots between them in TEXT, such as a program's `--version`. Fails if there are none.
#
# Example:
#   version::find 'OpenSSH_9.2p1 Debian-2, OpenSSL 3.0.11'
#   version::find -v bash "$BASH_VERSION"
#   if version::satisfies '>=3.2' "$bash"; then echo 'this bash will do'; fi
# Output:
#   9.2
#   this bash will do
version::find() {
  local __std_out __std_skip __std_before __std_rest
  __std_parse 1 1 TEXT "$@" || return
  shift "$__std_skip"
  __std_before=${1%%[0123456789].[0123456789]*}
  ((${#__std_before} < ${#1})) || return 1
  __std_rest=${1:${#__std_before}}
  __std_rest=${__std_rest%%[!0123456789.]*}
  __std_rest=${__std_rest%%..*}
  __std_return "${__std_before##*[!0123456789]}${__std_rest%.}"
}
