import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';
import { readFrontMatter } from '../front-matter.ts';

const QUERY = /\?front-matter$/;

/** Importing `FILE.md?front-matter` gives `{ values, body }`, parsed at build time so that the page needs no YAML parser. */
export function frontMatterImports(): Plugin {
  return {
    name: 'front-matter-imports',
    load: {
      filter: { id: QUERY },
      async handler(id) {
        const path = id.replace(QUERY, '');
        this.addWatchFile(path);
        const text = (await readFile(path, 'utf8')).replaceAll('\r\n', '\n');
        const parsed = readFrontMatter(text, (message, line) => this.error(`${path}:${line}: ${message}`));
        return { code: `export default ${JSON.stringify(parsed)};`, moduleType: 'js' };
      },
    },
  };
}
