# size: byte counts for people.

# size::parse TEXT: prints 2K as 2048.
size::parse() {
  local digits=${1%[BKM]}
  if [[ $digits == *[!0-9]* || -z $digits ]]; then
    return 1
  fi
  case $1 in
    *K) echo $((10#$digits * 1024)) ;;
    *M) echo $((10#$digits * 1024 * 1024)) ;;
    *) echo $((10#$digits)) ;;
  esac
}
