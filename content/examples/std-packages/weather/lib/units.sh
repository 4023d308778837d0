units::fahrenheit() { echo "$(($1 * 9 / 5 + 32))"; }
