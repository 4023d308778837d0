for name in '01-14 first snow' '02-02 pancakes' '03-21 [draft] tulips' '06-30 beach day' '09-09 new bike'; do
  echo "A picture of ${name#* }" >"$name.jpg"
done
