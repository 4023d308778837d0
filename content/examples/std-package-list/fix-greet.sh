mkdir bin
sed 's/Hello/Ahoy/' greet.sh >bin/greet
