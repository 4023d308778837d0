## pkg
# Installs packages of scripts for one user, from a folder, an archive, a git repository or a URL.
#
# A package needs no manifest, and none of its code runs at install. Its commands are the files in `bin/`.
# Its modules are in `lib/`, or at its top if it has no `lib/`. A `VERSION` file may give its version.
# All is kept in `STD_PKG_HOME`, by default `std` in `XDG_DATA_HOME` or `~/.local/share`.

import ./error
import ./fs
import ./util
import ./internal/text
import ./pkg/fetch
import ./pkg/store
import ./pkg/hooks
import ./pkg/list

## pkg::install [--name NAME] [--ref REF] [--sha256 SUM] SOURCE
# Installs a copy of SOURCE, which is one of these:
#
# - a folder
# - a `.tar`, `.tar.gz`, `.tgz`, `.tar.bz2`, `.tar.xz` or `.zip` file, or a single script
# - the `https://`, `http://` or `file://` URL of such a file
# - a git repository: it starts with `git+`, `git@`, `git://` or `ssh://`, ends in `.git`, or has a `--ref`
#
# The name comes from SOURCE, without a version at its end. With `--sha256` anything else is refused, and a
# download that is already in the cache needs no network. The sum is that of the file, or for a folder or
# repository the one that `pkg::info` shows. A failed install changes nothing.
#
# Example:
#   STD_PKG_HOME=$PWD/packages
#   mkdir -p greet/bin && echo 'echo "hello, $1"' > greet/bin/greet
#   pkg::install ./greet
#   pkg::activate
#   greet world
# Output:
#   installed greet
#   hello, world
pkg::install() {
  local __std_name='' __std_ref='' __std_pin='' __std_skip
  __std_pkg_options '--name --ref --sha256' "$@" || return
  shift "$__std_skip"
  (($# == 1)) || __std_usage '[--name NAME] [--ref REF] [--sha256 SUM] SOURCE' || return
  __std_pkg_changing __std_pkg_install "$1"
}

## pkg::link [--name NAME] FOLDER
# Installs a folder in place, so that your edits count at once. After adding a command, run `pkg::upgrade`.
#
# Example:
#   STD_PKG_HOME=$PWD/packages
#   mkdir -p maths/lib
#   pkg::link ./maths
#   echo 'double() { echo "$(($1 * 2))"; }' > maths/lib/twice.sh
#   pkg::activate
#   import maths/twice
#   double 21
# Output:
#   linked maths
#   42
pkg::link() {
  local __std_name='' __std_ref='' __std_pin='' __std_skip
  __std_pkg_options '--name' "$@" || return
  shift "$__std_skip"
  (($# == 1)) || __std_usage '[--name NAME] FOLDER' || return
  [[ -d $1 ]] || __std_fail 1 "'$1' is not a folder" || return
  __std_pkg_changing __std_pkg_install "$1" link
}

## pkg::upgrade [--ref REF] [--sha256 SUM] [NAME...]
# Fetches each package again from its source, or all of them, and replaces those that changed. One that was
# installed with `--sha256` stays as it is until it is given a new sum. The options need exactly one NAME.
#
# Example:
#   STD_PKG_HOME=$PWD/packages
#   mkdir tools && echo 1.0 > tools/VERSION
#   pkg::install ./tools
#   echo 1.1 > tools/VERSION
#   pkg::upgrade
# Output:
#   installed tools 1.0
#   upgraded tools 1.1
pkg::upgrade() {
  local __std_ref='' __std_pin='' __std_skip
  __std_pkg_options '--ref --sha256' "$@" || return
  shift "$__std_skip"
  ((__std_skip == 0 || $# == 1)) || __std_fail 2 '--ref and --sha256 need exactly one NAME' || return
  __std_pkg_changing __std_pkg_each __std_pkg_upgrade "$@"
}

## pkg::remove NAME...
# Removes packages and their commands. The folder of a linked one is left alone.
#
# Example:
#   STD_PKG_HOME=$PWD/packages
#   mkdir tools && pkg::link ./tools
#   pkg::remove tools
# Output:
#   linked tools
#   removed tools
pkg::remove() {
  (($#)) || __std_usage 'NAME...' || return
  __std_pkg_changing __std_pkg_each __std_pkg_remove "$@"
}

## pkg::list [-v NAME]
# The names of the installed packages.
#
# Example:
#   STD_PKG_HOME=$PWD/packages
#   mkdir tools && pkg::link --name devtools ./tools > /dev/null
#   pkg::list
# Output:
#   devtools
pkg::list() {
  local __std_out __std_skip __std_home_folder __std_names
  __std_parse 0 0 '' "$@" || return
  __std_pkg_find_home || return
  __std_fields __std_names $'\n' "$(__std_pkg_in_subshell __std_pkg_each echo)"
  __std_return_array __std_names
}

## pkg::info [-v NAME] PACKAGE source|kind|ref|version|sha256|path
# One fact about a package. Its kind is `folder`, `file`, `url`, `git` or `link`.
#
# Example:
#   STD_PKG_HOME=$PWD/packages
#   mkdir tools && echo 2.0 > tools/VERSION && tar -czf tools-2.0.tar.gz tools
#   pkg::install tools-2.0.tar.gz
#   pkg::info tools kind
# Output:
#   installed tools 2.0
#   file
pkg::info() {
  local __std_out __std_skip __std_home_folder __std_source __std_kind __std_ref __std_version __std_sum __std_pin
  __std_parse 2 2 'PACKAGE source|kind|ref|version|sha256|path' "$@" || return
  shift "$__std_skip"
  __std_pkg_find_home && __std_pkg_read_record "$1" || return
  case $2 in
    source) __std_return "$__std_source" ;;
    kind) __std_return "$__std_kind" ;;
    ref) __std_return "$__std_ref" ;;
    version) __std_return "$__std_version" ;;
    sha256) __std_return "$__std_sum" ;;
    path) __std_return "$__std_home_folder/packages/$1/files" ;;
    *) __std_usage '[-v NAME] PACKAGE source|kind|ref|version|sha256|path' ;;
  esac
}

## pkg::verify [NAME...]
# Checks that the files of each package, or of all, are still as they were installed. Names those that
# were changed, added or removed, and then fails.
#
# Example:
#   STD_PKG_HOME=$PWD/packages
#   mkdir tools && touch tools/a.sh && pkg::install ./tools
#   echo 'oops' >> "$(pkg::info tools path)/a.sh"
#   pkg::verify || echo "status $?"
# Output:
#   installed tools
#   pkg::verify: tools has changed: a.sh
#   status 1
pkg::verify() {
  local __std_home_folder
  __std_pkg_find_home && (__std_pkg_in_subshell __std_pkg_each __std_pkg_verify "$@")
}

## pkg::activate
# Puts the packages' commands on `PATH`, and their modules on `STD_PATH`, to import as `PACKAGE/MODULE`.
# It holds for packages installed later too. Call it at the top of a script, or in `~/.bashrc`.
#
# Example:
#   STD_PKG_HOME=/opt/std
#   pkg::activate
#   echo "${PATH%%:*} $STD_PATH"
# Output:
#   /opt/std/bin /opt/std/modules
pkg::activate() {
  (($# == 0)) || __std_usage 'no arguments' || return
  local __std_home_folder
  __std_pkg_find_home && util::add_path PATH "$__std_home_folder/bin" &&
    util::add_path STD_PATH "$__std_home_folder/modules" && export PATH STD_PATH
}

## pkg::clear_cache
# Removes the cached downloads and repositories. Installed packages do not need them.
#
# Example:
#   STD_PKG_HOME=$PWD/packages
#   echo 'greet() { echo hi; }' > greet.sh
#   pkg::install "file://$PWD/greet.sh"
#   pkg::clear_cache
#   pkg::list
# Output:
#   installed greet
#   greet
pkg::clear_cache() {
  (($# == 0)) || __std_usage 'no arguments' || return
  __std_pkg_changing __std_pkg_clear_cache
}

# __std_pkg_options ALLOWED ARGUMENT...: sets __std_name, __std_ref and __std_pin, and __std_skip.
__std_pkg_options() {
  local __std_allowed=" $1 "
  shift
  __std_skip=0
  while [[ ${1-} == -* ]]; do
    [[ $__std_allowed == *" $1 "* ]] || __std_fail 2 "unknown option '$1'" || return
    [[ ${2-} ]] || __std_fail 2 "$1 needs a value" || return
    case $1 in
      --name) __std_name=$2 ;;
      --ref)
        [[ $2 != -* && $2 != *[$'\n ']* ]] || __std_fail 2 "'$2' is not a branch, tag or commit" || return
        __std_ref=$2
        ;;
      --sha256)
        [[ ${#2} == 64 && $2 != *[!0123456789abcdefABCDEF]* ]] || __std_fail 2 "'$2' is not a SHA-256" || return
        __std_pin=$(command tr ABCDEF abcdef <<<"$2")
        ;;
    esac
    __std_skip=$((__std_skip + 2))
    shift 2
  done
}
