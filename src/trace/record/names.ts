/** Bash 5.3 runs `${ COMMAND; }` as a function. A trace gives its scope this name, in place of bash's internal one. */
export const NO_FORK_SUBSTITUTION = '${ }';

export function nameOfFunction(name: string): string {
  return name === '.bash.lambda' ? NO_FORK_SUBSTITUTION : name;
}
