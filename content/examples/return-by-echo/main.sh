#!/usr/bin/env bash
get_items() {
  local items=('two words' '*.log')
  echo "${items[@]}"
}

touch a.log b.log

result=($(get_items))
echo "unquoted: ${#result[@]} elements"
printf '  <%s>\n' "${result[@]}"

result=("$(get_items)")
echo "quoted: ${#result[@]} element"
printf '  <%s>\n' "${result[@]}"
