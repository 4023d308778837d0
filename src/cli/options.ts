/** The parser of an option that may be repeated: `.option('--mount <dir>', '...', collect)`. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
