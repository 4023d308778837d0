sort birds.txt | uniq > kinds.txt
