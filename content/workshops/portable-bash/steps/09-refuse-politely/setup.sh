mkdir -p backups
touch backups/{9,10,11}
