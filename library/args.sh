## args
# Command lines from a declaration: parsing, checking, `--help` and completion. Also named and keyword
# parameters for functions.
#
# Each flag, option and positional is assigned to a variable of its own name, with `_` for `-`.
# A declaration ends with any of these settings:
#
# | Setting | Meaning |
# |---|---|
# | `type=TYPE` | `string`, `integer`, `number`, `boolean`, an existing `file` or `dir`, a `duration` such as `1h30m`, which is assigned in seconds, or an ISO 8601 `date` |
# | `min=N`, `max=N` | bounds, for an integer |
# | `choices=A,B,C` | the values allowed |
# | `check=FUNCTION` | gets the value, and must succeed. What it prints goes to stderr |
# | `default=VALUE` | the value when none is given; otherwise it is empty |
# | `env=VARIABLE` | is tried when the command line has no value |
# | `config=KEY` | is tried after that, in the file of `args::config`, and before the default |
# | `required`, `optional` | options are optional and positionals required, unless they say otherwise |
# | `many` | may be repeated, and is assigned as an array |
# | `into=NAME` | another variable |
# | `label=TEXT` | what the help calls the value |

import ./args/declare
import ./args/parse
import ./args/config
import ./args/dispatch
import ./args/help
import ./args/manual
import ./args/completion
import ./args/parameters

# __std_args_convert TYPE: checks __std_value, and makes an integer or a boolean safe for arithmetic.
# Sets __std_wanted to what it should have been.
__std_args_convert() {
  local __std_digits=${__std_value#[+-]}
  case $1 in
    integer)
      __std_wanted='an integer'
      __std_integer __std_value "$__std_value" 2>/dev/null
      ;;
    number)
      __std_wanted='a number'
      case $__std_digits in '' | . | *.*.* | *[!0123456789.]*) return 1 ;; esac
      ;;
    boolean)
      __std_wanted='yes or no'
      case $__std_value in
        1 | [Tt][Rr][Uu][Ee] | [Yy][Ee][Ss] | [Oo][Nn]) __std_value=1 ;;
        0 | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo] | [Oo][Ff][Ff]) __std_value=0 ;;
        *) return 1 ;;
      esac
      ;;
    file)
      __std_wanted='a file that exists'
      [[ $__std_value == - || (-e $__std_value && ! -d $__std_value) ]]
      ;;
    dir)
      __std_wanted='a folder that exists'
      [[ -d $__std_value ]]
      ;;
    duration | date)
      local __std_args__seconds
      import ./time || return
      if [ "$1" = date ]; then
        __std_wanted='a date such as 2024-12-31'
        time::parse -v __std_args__seconds "$__std_value" 2>/dev/null
      else
        __std_wanted='a duration such as 90 or 1h30m'
        time::seconds -v __std_args__seconds "$__std_value" 2>/dev/null && __std_value=$__std_args__seconds
      fi
      ;;
  esac
}

__std_args_check_type() {
  case $1 in
    string | integer | number | boolean | file | dir | duration | date) ;;
    *) __std_fail 2 "'$1' is not a type: use string, integer, number, boolean, file, dir, duration or date" ;;
  esac
}
