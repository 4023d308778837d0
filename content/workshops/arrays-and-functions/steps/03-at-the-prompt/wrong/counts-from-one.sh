photos=(*.jpg)
mkdir archive
mv -- "${photos[@]:1:3}" archive/
