plain=kept
declare declared=kept
declare -g global=kept
