// The build lowers syntax for the oldest browsers, but cannot add a function that they lack. This looks for calls of those.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { describeOldestBrowsers, OLDEST_BROWSERS } from '../src/base/browsers.ts';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

function isInAll({ __compat }) {
  return Object.entries(OLDEST_BROWSERS).every(([browser, oldest]) =>
    [__compat.support[browser]]
      .flat()
      .some(
        (entry) =>
          entry &&
          !entry.flags &&
          !entry.prefix &&
          entry.version_added &&
          Number(entry.version_added.replace('≤', '')) <= Number(oldest),
      ),
  );
}

const owners = Object.entries({ ...data.api, ...data.javascript.builtins }).filter(
  ([, owner]) => owner.__compat,
);
const members = owners.flatMap(([owner, entries]) =>
  Object.entries(entries)
    .filter(([, entry]) => entry.__compat)
    .map(([name, entry]) => ({ owner, name: name.replace(/_static$/, ''), ok: isInAll(entry) })),
);

const GLOBALS = new Set(['Window', 'Navigator', 'Document', 'Element', 'HTMLElement', 'Blob', 'Response']);
const available = new Set(members.filter(({ ok }) => ok).map(({ name }) => name));
const missing = members.filter(({ ok }) => !ok);
const tooNew = new Set([
  ...owners.filter(([, owner]) => !isInAll(owner)).map(([name]) => `new ${name}`),
  ...missing.map(({ owner, name }) => `${owner}.${name}`),
  // A method's owner cannot be seen in the text, so only a name that no old type has counts.
  ...missing
    .filter(
      ({ owner, name }) =>
        !available.has(name) && (GLOBALS.has(owner) || /^(Array|Map|Set|String|Uint8Array)$/.test(owner)),
    )
    .map(({ name }) => `.${name}`),
]);

function findTooNew(source) {
  const code = source.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
  const imported = new Set(
    source
      .match(/^import [^;]+/gm)
      ?.join()
      .match(/\w+/g)
      .map((name) => `new ${name}`),
  );
  const uses = [/\bnew [A-Z]\w+/g, /\b[A-Z]\w+\.\w+(?=\()/g, /(?<!\bz)\.\w+(?=\()/g].flatMap(
    (form) => code.match(form) ?? [],
  );
  return [...new Set(uses)].filter((use) => tooNew.has(use) && !imported.has(use));
}

test('what is too new is found, and what is old enough is not', () => {
  const source =
    'URL.parse(a); URL.canParse(a); one.union(two); list.toSorted(); new URLPattern(); AbortSignal.any([]);';
  expect(findTooNew(source).sort()).toEqual(['.union', 'URL.parse', 'new URLPattern']);
});

test('code for browsers calls nothing that the oldest of them lack', () => {
  const files = readdirSync('src', { recursive: true })
    .map((path) => `src/${path.replaceAll('\\', '/')}`)
    .filter(
      (path) => /\.tsx?$/.test(path) && !/\.test\.|\/(cli|debian|plugins|node|fixtures|tests)\//.test(path),
    );
  expect(files.length).toBeGreaterThan(300);
  expect(
    files.flatMap((path) => findTooNew(readFileSync(path, 'utf8')).map((use) => `${path}: ${use}`)),
  ).toEqual([]);
});

test('the README names the same browsers', () => {
  expect(readFileSync('README.md', 'utf8')).toContain(describeOldestBrowsers());
});
