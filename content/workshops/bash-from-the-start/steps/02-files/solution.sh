mkdir photos
mv inbox/*.jpg photos
