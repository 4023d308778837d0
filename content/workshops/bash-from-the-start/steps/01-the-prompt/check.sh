check 'there is a folder for letters'
expect 'a folder called letters' test -d letters

check 'there is a folder for photos'
expect 'a folder called photos' test -d photos
