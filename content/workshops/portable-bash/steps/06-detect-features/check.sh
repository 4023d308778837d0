printf '%s\n%s\n\n%s' '  indented ' 'back\slash' 'no newline' >input.txt
use='source ./lib.sh
lines=(stale)
read_lines <input.txt
printf "<%s>\n" "${lines[@]}"'

check 'reads the lines as they are'
run_code "$use"
expect_output '<  indented >' '<back\slash>' '<>' '<no newline>'

check 'does the same without mapfile'
run_code "enable -n mapfile readarray 2>/dev/null
$use"
expect_output '<  indented >' '<back\slash>' '<>' '<no newline>'
expect_errors
