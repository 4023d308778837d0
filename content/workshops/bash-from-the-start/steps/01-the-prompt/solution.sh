mkdir letters photos
