sort shopping.txt > sorted.txt
echo butter >> shopping.txt
