# size: byte counts for people.
