# Reads the clock and formats it, with no fork where bash can.

# __std_time_format LOCAL FORMAT SECONDS [utc]: an empty SECONDS is now.
if ((__std_bash >= 403)); then
  # bashlab: guarded 4.3
  __std_time_format() {
    # printf would end the format at a parenthesis, takes -1 for now, and has room for only 128 bytes.
    if [[ $2 == *[\(\)]* || $3 == -* ]] || ((${#2} > 40)); then
      __std_time_format_with_date "$@"
    elif [[ ${4-} ]]; then
      TZ=UTC0 printf -v "$1" "%($2)T" "${3:--1}"
    else
      printf -v "$1" "%($2)T" "${3:--1}"
    fi
  }
else
  # The printf of 4.2 has %(...)T too, but does not notice a change of TZ.
  __std_time_format() { __std_time_format_with_date "$@"; }
fi

__std_time_format_with_date() {
  local __std_date=(command date) __std_formatted
  [[ -z ${4-} ]] || __std_date+=(-u)
  if [[ -z $3 ]]; then
    __std_formatted=$("${__std_date[@]}" "+$2.")
  else
    # GNU's way, then BSD's.
    __std_formatted=$("${__std_date[@]}" -d "@$3" "+$2." 2>/dev/null || "${__std_date[@]}" -r "$3" "+$2." 2>/dev/null)
  fi || __std_fail 1 "date cannot format the time $3" || return
  eval "$1=\${__std_formatted%.}"
}

# Sets __std_milliseconds to the time since 1970.
if ((__std_bash >= 500)); then
  # The decimal point is the locale's.
  # bashlab: guarded 5.0
  __std_time_milliseconds() { __std_milliseconds=$((${EPOCHREALTIME//[!0123456789]/} / 1000)); }
else
  __std_time_milliseconds() {
    __std_milliseconds=$(command date +%s.%N)
    case ${__std_milliseconds#*.} in
      '' | *[!0123456789]*) __std_milliseconds=${__std_milliseconds%.*}000 ;;
      *) __std_milliseconds=$((${__std_milliseconds%.*} * 1000 + 10#${__std_milliseconds#*.} / 1000000)) ;;
    esac
  }
fi
