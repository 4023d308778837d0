# read_lines: fills the array "lines" from standard input.
read_lines() {
  mapfile -t lines
}
