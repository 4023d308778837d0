// guest/packages.html: every package of which the guest holds a part, with its licence and its source.
import { toText } from '../src/base/bytes.ts';
import type { Package } from './debian/download.ts';
import { unpack } from './debian/unpack.ts';
import { BASH_SOURCE } from './packages.ts';

export interface Notice {
  name: string;
  version: string;
  origin: string;
  /** The full text. */
  copyright: string;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The short names in a machine-readable copyright file, or else the common licences that it points to. */
export function licenceNames(copyright: string): string[] {
  const declared = Array.from(copyright.matchAll(/^License: *(\S.*)/gm), ([, name = '']) => name.trim());
  const mentioned = Array.from(
    copyright.matchAll(/common-licenses\/([\w-]+(?:\.\d)?)/g),
    ([, name = '']) => name,
  );
  return [...new Set(declared.length > 0 ? declared : mentioned)];
}

export async function describePackages(packages: readonly Package[]): Promise<Notice[]> {
  const notices: Notice[] = [];
  for (const each of packages) {
    const { name, version, suite, source } = each;
    if (notices.some((known) => known.name === name && known.version === version)) continue;
    const file = (await unpack([each])).get(`usr/share/doc/${name}/copyright`);
    const copyright = file?.kind === 'file' ? toText(file.content) : '';
    notices.push({ name, version, origin: `${source.replace(/ .*/, '')}, Debian ${suite}`, copyright });
  }
  // Some packages only link to the file of another from the same source.
  const textFor = (origin: string): string =>
    notices.find((other) => other.origin === origin && other.copyright)?.copyright ?? '';
  return notices.map((notice) => ({ ...notice, copyright: notice.copyright || textFor(notice.origin) }));
}

/** For a release. The other files of bash's package stay Debian's, so its program gets a row of its own. */
export function markCompiled(notices: readonly Notice[], bashVersion: string): Notice[] {
  return notices.flatMap((notice) => {
    const compiled = { ...notice, origin: `${notice.origin}, compiled` };
    if (notice.name.startsWith('linux-source')) return [compiled];
    if (notice.origin !== `bash, Debian ${BASH_SOURCE.suite}`) return [notice];
    return [notice, { ...compiled, name: 'bash (the program)', version: bashVersion }];
  });
}

export function renderNotices(
  notices: readonly Notice[],
  commonLicences: ReadonlyMap<string, string>,
): string {
  const texts = [...new Set(notices.map(({ copyright }) => copyright))];
  const rows = notices
    .toSorted((a, b) => a.name.localeCompare(b.name))
    .map(({ name, version, origin, copyright }) => {
      const licence = `<a href="#text-${texts.indexOf(copyright)}">${escapeHtml(licenceNames(copyright).join(', ') || 'See the text')}</a>`;
      return `<tr><td>${[name, version, origin].map(escapeHtml).join('<td>')}<td>${licence}`;
    });
  const section = (id: string, title: string, text: string): string =>
    `<h3 id="${id}">${escapeHtml(title)}</h3><pre>${escapeHtml(text)}</pre>`;
  const titleOf = (text: string): string =>
    notices.flatMap(({ name, copyright }) => (copyright === text ? [name] : [])).join(', ');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Packages in Bashlab's Linux</title>
<style>
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
  body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
  table { border-collapse: collapse }
  th, td { padding: 0.3rem 1rem 0.3rem 0; border-bottom: 1px solid #8884; text-align: left; vertical-align: top }
  pre { white-space: pre-wrap; overflow-wrap: anywhere; font-size: 12px }
</style>
<h1>Packages in Bashlab's Linux</h1>
<p>The programs are Debian's, unchanged, with some files left out. Debian publishes the source of each under the
name and version given here: <code>apt-get source NAME=VERSION</code>. Those marked "compiled" are Debian's source with
Debian's patches, compiled by <code>images/kernel</code> and <code>images/bash</code> in Bashlab's repository.</p>
<table>
<tr><th>Package<th>Version<th>Source package<th>Licences
${rows.join('\n')}
</table>
<h2>Copyright notices</h2>
${texts.map((text, index) => section(`text-${index}`, titleOf(text), text)).join('\n')}
<h2>Common licences</h2>
${Array.from(commonLicences, ([name, text]) => section(name, name, text)).join('\n')}
</html>
`;
}
