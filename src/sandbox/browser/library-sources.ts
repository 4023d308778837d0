// The library's text, in one chunk. In the page, import it lazily.

const found = import.meta.glob<string>(['../../../library/**/*.sh', '!**/tests/**'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** By path in the library, such as `array.sh` or `array/order.sh`. */
export const librarySources: ReadonlyMap<string, string> = new Map(
  Object.entries(found).map(([path, text]) => [path.replace('../../../library/', ''), text]),
);
