echo butter >> shopping.txt
sort shopping.txt > sorted.txt
