uniq birds.txt | sort > kinds.txt
