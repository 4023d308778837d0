touch letters photos
