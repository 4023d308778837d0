photos=(*.jpg)
mkdir archive
mv -- "${photos[@]:0:3}" archive/
