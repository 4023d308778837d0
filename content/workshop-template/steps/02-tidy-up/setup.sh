echo 'started' >monday.log
echo 'stopped' >tuesday.log
