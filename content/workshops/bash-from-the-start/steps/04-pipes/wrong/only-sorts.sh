sort birds.txt > kinds.txt
