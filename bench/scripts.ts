// The scripts that several benchmarks time. Both print `hello`.

export const HELLO = 'echo hello';

export const APPEND = 'source std.sh; import array; list=(); array::append list hello; echo "${list[0]}"';
