photos=(*.jpg)
mkdir archive
cp -- "${photos[@]:0:3}" archive/
