# A function for each subcommand.

## args::dispatch PREFIX [ARGUMENT...]
# Parses the arguments, then runs the function of the subcommand and returns its status. That is PREFIX and the
# subcommand's words, with `_` for a space or a dash: `remote add` runs `PREFIXremote_add`.
#
# Example:
#   args::command add 'Add a task'
#   args::positional title 'What to do'
#   args::command list-done 'Show the finished tasks'
#   do_add() { echo "adding: $title"; }
#   do_list_done() { echo 'nothing yet'; }
#   args::dispatch do_ add 'water the plants'
# Output:
#   adding: water the plants
args::dispatch() {
  (($#)) || __std_usage 'PREFIX [ARGUMENT...]' || return
  local __std_function=$1
  shift
  args::parse "$@"
  [[ $__std_args__chosen ]] || __std_fail 2 'no subcommand is declared' || return
  __std_function+=${__std_args__chosen//[ -]/_}
  declare -F -- "$__std_function" >/dev/null ||
    __std_fail 2 "'$__std_args__chosen' needs a function called $__std_function" || return
  "$__std_function"
}
