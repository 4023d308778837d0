greet() { echo "  Hello, $1"; }

echo "  \$0 is $0, BASH_SOURCE is ${BASH_SOURCE[0]}"

if [[ ${BASH_SOURCE[0]} == "$0" ]]; then
  greet "$@"
fi
