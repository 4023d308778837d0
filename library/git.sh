## git
# What scripts most often ask of a git repository. FOLDER is any folder inside one, and by default the current folder.

import ./fs

# __std_git_in FOLDER ARGUMENT...: a hook's GIT_DIR would otherwise win over FOLDER.
__std_git_in() {
  type -P git >/dev/null || __std_fail 2 'needs git' || return
  (unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE && exec git -C "$@")
}

# Sets __std_root.
__std_git_root() {
  type -P git >/dev/null || __std_fail 2 'needs git' || return
  __std_root=$(__std_git_in "$1" rev-parse --show-toplevel 2>/dev/null && echo .) && [[ $__std_root == /* ]] ||
    __std_fail "$2" "'$1' is not in a git repository" || return
  __std_root=${__std_root%$'\n.'}
}

## git::root [-v NAME] [FOLDER]
# The top folder of the repository. Outside one, the status is 1.
#
# Example:
#   git init -q shop && mkdir shop/docs
#   git::root -v root shop/docs
#   echo "${root##*/}"
# Output:
#   shop
git::root() {
  local __std_out __std_skip __std_root
  __std_parse 0 1 '[FOLDER]' "$@" || return
  shift "$__std_skip"
  __std_git_root "${1-.}" 1 && __std_return "$__std_root"
}

## git::branch [-v NAME] [FOLDER]
# The branch that is checked out. On no branch, as at a tag, it fails quietly.
#
# Example:
#   git init -q shop && git -C shop symbolic-ref HEAD refs/heads/trunk
#   git::branch shop
# Output:
#   trunk
git::branch() {
  local __std_out __std_skip __std_root __std_branch
  __std_parse 0 1 '[FOLDER]' "$@" || return
  shift "$__std_skip"
  __std_git_root "${1-.}" 2 && __std_branch=$(__std_git_in "$__std_root" symbolic-ref -q HEAD) || return
  __std_return "${__std_branch#refs/heads/}"
}

## git::is_clean [FOLDER]
# Succeeds if the repository has no changed, staged or untracked file. Outside one, the status is 2.
#
# Example:
#   git init -q shop && touch shop/draft.txt
#   git::is_clean shop || echo 'commit first'
# Output:
#   commit first
git::is_clean() {
  (($# <= 1)) || __std_usage '[FOLDER]' || return
  local __std_root __std_changes
  __std_git_root "${1-.}" 2 || return
  __std_changes=$(__std_git_in "$__std_root" status --porcelain --untracked-files=normal) || return 2
  [[ -z $__std_changes ]]
}

## git::sync [--ref REF] URL FOLDER
# Clones URL into FOLDER, or brings the clone that is there up to date. REF is a branch, a tag or a commit. A branch only
# moves forward, and no work is thrown away: a clone with changes, with commits that diverge or from another URL is refused.
# A clone that fails leaves no FOLDER.
#
# Example:
#   git init -q origin
#   git -C origin -c user.name=Ada -c user.email=ada@example.org commit -q --allow-empty -m First
#   git::sync "$PWD/origin" copy && git::sync "$PWD/origin" copy
#   git -C copy log --format=%s
# Output:
#   First
git::sync() {
  local __std_ref='' __std_path __std_root __std_url __std_draft __std_git__cleanup __std_status=0
  if (($# == 4)) && [ "$1" = --ref ]; then __std_ref=$2 && shift 2; fi
  (($# == 2)) && [[ $1 && $2 ]] || __std_usage '[--ref REF] URL FOLDER' || return
  [ "${__std_ref#-}" = "$__std_ref" ] || __std_fail 2 "'$__std_ref' is not a branch, tag or commit" || return
  # Git stores a path on this machine in full.
  __std_url=$1
  [[ ! -e $1 ]] || { __std_fs_resolve "$1" && __std_url=$__std_path; } || return
  __std_fs_resolve "$2" || return
  if [[ -e $__std_path/.git ]]; then
    __std_git_update "$2"
    return
  fi
  [[ ! -e $__std_path ]] || command rmdir "$__std_path" 2>/dev/null || __std_fail 1 "'$2' is there, and is not a clone" || return
  command mkdir -p "${__std_path%/*}/" && __std_draft=$(command mktemp -d "${__std_path%/*}/.std.XXXXXXXX") || return
  error::on_exit -v __std_git__cleanup __std_fs_discard "$__std_draft"
  __std_git_in . clone -q -- "$__std_url" "$__std_draft/clone" && __std_git_switch "$__std_draft/clone" &&
    command mv "$__std_draft/clone" "$__std_path" || __std_status=1
  __std_fs_discard "$__std_draft"
  error::cancel "$__std_git__cleanup"
  return "$__std_status"
}

__std_git_switch() {
  [[ -z $__std_ref ]] || __std_git_in "$1" checkout -q "$__std_ref" --
}

__std_git_update() {
  local __std_origin
  __std_origin=$(__std_git_in "$__std_path" config remote.origin.url) || :
  [ "$__std_origin" = "$__std_url" ] || __std_fail 1 "'$1' is a clone of '$__std_origin'" || return
  [[ -z $(__std_git_in "$__std_path" status --porcelain --untracked-files=no) ]] ||
    __std_fail 1 "'$1' has changes that are not committed" || return
  __std_git_in "$__std_path" fetch -q --tags origin && __std_git_switch "$__std_path" || return 1
  __std_git_in "$__std_path" rev-parse -q --verify '@{upstream}' >/dev/null 2>&1 || return 0
  __std_git_in "$__std_path" merge -q --ff-only '@{upstream}' 2>/dev/null ||
    __std_fail 1 "the branch in '$1' cannot be moved forward: it has commits of its own, or a file is in the way"
}
