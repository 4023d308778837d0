mkdir photos
cp inbox/*.jpg photos
