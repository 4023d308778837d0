import { escapeAddress, markdownLink } from '../../../base/markdown.ts';
import { hasShebang } from '../../../files/content.ts';
import { DEFAULT_ENTRY } from '../../../files/paths.ts';
import { createLink, encodeFragment } from '../../../project/link.ts';
import { entryFile, isExecutable, type Project, type ProjectFile } from '../../../project/project.ts';
import { formatOf } from '../../../project/schema.ts';

export interface BlockOptions {
  /** The block's button compares the ticked shells. */
  compare?: boolean;
  /** The block runs in a terminal, where the reader can type. */
  terminal?: boolean;
}

/** A guess: the script has no input, and a `read` or `select` that no file or pipe feeds. */
export function readsKeyboard(project: Project): boolean {
  const script = entryFile(project).content;
  if (typeof script !== 'string' || project.stdin) return false;
  const code = script.replace(/(^|\s)#.*/g, '$1');
  const isLoopFed = /\bdone\s*<|\|\s*while\b/.test(code);
  return code.split('\n').some((line) => {
    const bare = line.replace(/"[^"]*"|'[^']*'/g, '""');
    if (!/(^|[;&({!]|\b(if|while|until|then|do|else))\s*(\w+=\S*\s+)*(read|select)(\s|;|$)/.test(bare))
      return false;
    return bare.includes('/dev/tty') || !(/<|\s-\w*u/.test(bare) || (isLoopFed && /\bwhile\b/.test(bare)));
  });
}

/** A carriage return is escaped too, since an HTML parser would turn it into a line feed. */
function escapeHtml(text: string, quote = ''): string {
  return text.replace(new RegExp(`[&<>\r${quote}]`, 'g'), (character) => {
    const name = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[character];
    return `&${name ?? `#${character.charCodeAt(0)}`};`;
  });
}

/** Markdown ends HTML at a blank line and may expand tabs, and templates act on `{{`, `{%` and `{#`. */
function escapeCode(code: string): string {
  return escapeHtml(code).replace(
    /\n(?=\s*\n)|\t|\{(?=[{%#])/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

function attributes(values: Record<string, string | false>): string {
  const written = Object.entries(values).map(([name, value]) => {
    if (!value) return '';
    // JSON reads better between single quotes.
    const quote = value.includes('"') ? "'" : '"';
    return ` ${name}=${quote}${escapeHtml(value, `${quote}\n`)}${quote}`;
  });
  return written.join('');
}

function readableSettings(project: Project, others: ProjectFile[]): string {
  return attributes({
    shell: project.shell,
    entry: project.entry !== DEFAULT_ENTRY && project.entry,
    args: project.args.length > 0 && JSON.stringify(project.args),
    stdin: project.stdin,
    files:
      others.length > 0 &&
      JSON.stringify(Object.fromEntries(others.map((file) => [file.path, file.content]))),
    mounts: project.mounts.flatMap(({ name, url }) => (url ? `${name}=${new URL(url).href}` : [])).join(' '),
  });
}

/** Nothing, if the script is not text, which a code block cannot show. */
export function elementCode(
  project: Project,
  baseUrl: URL,
  { compare, terminal }: BlockOptions = {},
): string | undefined {
  const script = entryFile(project).content;
  if (typeof script !== 'string') return undefined;
  const others = project.files.filter(({ path }) => path !== project.entry);
  const isPlain = (file: ProjectFile) =>
    typeof file.content === 'string' && isExecutable(file) === hasShebang(file.content);
  const settings =
    formatOf(project) === 1 && others.every(isPlain)
      ? readableSettings(project, others)
      : attributes({ project: encodeFragment(project) });
  const comparing = compare ? attributes({ compare: project.compare.join(' ') }) || ' compare' : '';
  // The element takes a first newline for layout, and adds a last one.
  const code = script.replace(/\n$/, '').replace(/^\n/, '\n\n');
  return [
    `<script type="module"${attributes({ src: new URL('embed.js', baseUrl).href })}></script>`,
    // Markdown leaves alone what begins with a `<div>`.
    `<div><bash-lab${settings}${comparing}${terminal ? ' terminal' : ''}><pre><code>${escapeCode(code)}</code></pre></bash-lab></div>`,
  ].join('\n');
}

export function iframeCode(
  project: Project,
  baseUrl: URL,
  title: string,
  { compare, terminal }: BlockOptions = {},
): string {
  // The frame compares if its link has ticked shells, or its query says so.
  const page = new URL(
    compare && project.compare.length === 0 ? 'embed.html?compare' : 'embed.html',
    baseUrl,
  );
  if (terminal) page.search = 'terminal';
  const src = createLink(compare ? project : { ...project, compare: [] }, page);
  return `<iframe${attributes({ src, title, width: '100%', height: '400', loading: 'lazy' })}></iframe>`;
}

export function badgeCode(link: string, baseUrl: URL): string {
  const image = markdownLink('Try it in Bashlab', new URL('badge.svg', baseUrl).href);
  return `[!${image}](${escapeAddress(link)})`;
}
