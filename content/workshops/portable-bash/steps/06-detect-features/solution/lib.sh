# read_lines: fills the array "lines" from standard input.
if [[ $(type -t mapfile) == builtin ]]; then
  read_lines() {
    mapfile -t lines
  }
else
  read_lines() {
    local line
    lines=()
    while IFS= read -r line || [[ -n $line ]]; do
      lines+=("$line")
    done
  }
fi
