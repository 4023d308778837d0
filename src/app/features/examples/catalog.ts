// Every example, in one chunk. Import it lazily.
import { parseExamples } from './example.ts';

// Expected output stays out: the page shows only what a shell has just printed.
export const examples = parseExamples(
  import.meta.glob<string>(['../../../../content/examples/*/**', '!**/expected.txt'], {
    query: '?raw',
    import: 'default',
    eager: true,
    exhaustive: true,
  }),
);
