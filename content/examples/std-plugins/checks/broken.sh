on_check() { exit 9; }
