import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { files } from '../package.json';
import { repoRoot } from '../testing/cli.ts';

/** npm adds these by itself. */
const patterns = [...files, 'README.md', 'LICENSE', 'package.json'];

function isShipped(path: string): boolean {
  const matches = (pattern: string) => new RegExp(`^${pattern.replace('*', '[^/]*')}(/|$)`).test(path);
  const last = patterns.findLast((pattern) => matches(pattern.replace('!', '')));
  return last !== undefined && !last.startsWith('!') && existsSync(join(repoRoot, path));
}

function linksIn(page: string): string[] {
  return new MarkdownIt()
    .parse(readFileSync(join(repoRoot, page), 'utf8'), {})
    .flatMap(({ children }) => children ?? [])
    .map((token) => String(token.attrGet('href') ?? token.attrGet('src') ?? '').replace(/#.*/, ''))
    .filter((target) => target !== '' && !/^\w+:/.test(target));
}

test("the package's docs link only to files that it has", () => {
  const docs = readdirSync(join(repoRoot, 'docs')).filter((name) => name.endsWith('.md'));
  const pages = ['README.md', 'library/README.md', ...docs.map((name) => `docs/${name}`)];
  const links = pages.flatMap((page) =>
    linksIn(page).map((target) => ({ page, path: posix.join(posix.dirname(page), target) })),
  );
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter(({ path }) => !isShipped(path))).toEqual([]);
});
