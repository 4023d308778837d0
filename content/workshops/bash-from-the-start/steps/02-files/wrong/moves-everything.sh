mkdir photos
mv inbox/* photos
