mkdir letters, photos
