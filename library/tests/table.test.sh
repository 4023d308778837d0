source "${BASH_SOURCE[0]%/*}/harness.sh"
source "${BASH_SOURCE[0]%/*}/hostile.sh"
import table

test_any_cell_comes_back() {
  round_trip() {
    local rows=() cells separator
    for separator in ',' $'\t'; do
      table::new -v rows key "x$2"
      table::add rows "$1" "$2"
      table::add rows "$2" "$1"
      table::write --separator "$separator" rows >|rows.csv
      table::read -v rows rows.csv
      table::column -v cells rows "x$2"
      test::array cells "$2" "$1"
    done
  }
  for_values round_trip
}

test_files_as_spreadsheets_save_them() {
  local rows cells file
  printf '\357\273\277name,size\r\ncafé,5" disk\r\n\r\n' >utf8.csv
  printf 'sep=;\r\nname;size\r\ncaf\351;"5"" disk"' >western.csv
  printf 'name,size\rcafé,"5"" disk"\r' >mac.csv
  { printf '\377\376' && printf 'name\tsize\r\ncafé\t"5"" disk"\r\n' | iconv -f UTF-8 -t UTF-16LE; } >unicode.txt
  for file in utf8.csv western.csv mac.csv unicode.txt; do
    table::read -v rows "$file"
    test::output $'name,size\ncafé,"5"" disk"' table::write rows
  done
}

test_a_bad_file_names_its_line_and_changes_nothing() {
  local rows=(kept)
  printf 'a,b\n"1\n2",3\n4,5,6\n' >long.csv
  printf 'a,b\n1,"2\n' >open.csv
  : >empty.csv
  refuses 1 '*long.csv:4: 3 cells, but 2 columns' table::read -v rows long.csv
  refuses 1 '*open.csv:2: the quote is never closed' table::read -v rows open.csv
  refuses 1 '*is empty*' table::read -v rows empty.csv
  test::array rows kept
  refuses 2 "*'rows' is not a table" table::length rows
}

test_sorting_and_filtering() {
  local rows cells
  table::read -v rows - <<<$'n,tag\n10,a\n-2.5,b\n,c\n-2.25,d\n9.99,e\n010,f'
  table::sort -v rows -n rows n
  table::column -v cells rows tag
  test::array cells c b d e a f
  table::filter -v rows rows tag test c '<'
  test::output $'tag\nf\ne\nd' eval 'table::sort -v rows -r rows tag && table::select rows tag'
  refuses 2 "*'d' in row 1 is not a number" table::sort -n rows tag
  refuses 2 "*no column 'N', only 'n', 'tag'" table::column rows N
}

test_joining() {
  local left right
  table::read -v left - <<<$'who,item\nAda,tea\nAlan,*\nGrace,pie'
  table::read -v right - <<<$'item,shop\ntea,north\n*,east\ntea,south'
  test::output $'who,item,shop\nAda,tea,north\nAda,tea,south\nAlan,*,east' table::join left right item
  refuses 2 "*both tables have a column 'who'" table::join left left item
}

test_names() {
  by_name() { table::new -v "$1" a && table::add "$1" 1 && table::select -v "$1" "$1" a && gives 1 table::length "$1"; }
  for_names by_name
  refuses_bad_names 'table::add "$1" x' 'table::length "$1"'
}

run_tests
