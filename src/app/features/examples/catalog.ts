// Every example, in one chunk. Import it lazily.
import { parseExamples, type Readme } from './example.ts';

// Expected output stays out: the page shows only what a shell has just printed.
export const examples = parseExamples(
  import.meta.glob<Readme>('../../../../content/examples/*/README.md', {
    query: '?front-matter',
    import: 'default',
    eager: true,
  }),
  import.meta.glob<string>(
    ['../../../../content/examples/*/**', '!**/expected.txt', '!../../../../content/examples/*/README.md'],
    {
      query: '?raw',
      import: 'default',
      eager: true,
      exhaustive: true,
    },
  ),
);
