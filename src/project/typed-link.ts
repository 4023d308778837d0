// The form that a person can type: `code=<percent-encoded script>&shell=5.1`.

import { DEFAULT_ENTRY } from '../files/paths.ts';
import { mountNameForUrl } from '../remote/hosts.ts';
import { percentDecode, trimPunctuation } from './fragment.ts';
import type { Project } from './project.ts';
import { fromProjectJson } from './schema.ts';

/** Not `DEFAULT_SHELL`: a link that names no shell must keep its meaning if the default changes. */
const TYPED_LINK_SHELL = '5.2';

/** Only a known name starts a field, so a script's own `&&` and `2>&1` need no encoding. `+` stays a plus. */
const FIELD_START = /&(?=(?:code|shell|compare|target|arg|stdin|mount)=)/;

/** A `)` that closes nothing belongs to the sentence around the link. In a `case` it closes a pattern. */
function dropStrayBracket(raw: string): string {
  const text = percentDecode(raw).replace(/\\.|'[^']*'|"[^"]*"|#.*\n/g, '');
  const stray = text.split(')').length > text.split('(').length && !text.includes('esac');
  return stray ? raw.replace(/\)[.,;:!?]?$/, '') : raw;
}

/** `name=URL`, or a URL alone, which is then named after its file. */
export function parseMountRef(value: string): { name: string; url: string } {
  const [, name, url = value] = /^([^=/:]+)=(.*)$/s.exec(value) ?? [];
  return { name: name ?? mountNameForUrl(url), url };
}

export function parseTypedLink(fragment: string): Project {
  const fields = dropStrayBracket(fragment).split(FIELD_START);
  const all = (name: string) =>
    fields
      .filter((field) => field.startsWith(`${name}=`))
      .map((field) => percentDecode(field.slice(name.length + 1)));
  const names = (name: string) =>
    all(name)
      .flatMap((value) => value.split(',').map(trimPunctuation))
      .filter(Boolean);

  return fromProjectJson({
    version: 2,
    files: [{ path: DEFAULT_ENTRY, text: (all('code')[0] ?? '').replaceAll('\r\n', '\n') }],
    shell: names('shell')[0] ?? TYPED_LINK_SHELL,
    compare: names('compare'),
    target: names('target')[0],
    args: all('arg'),
    stdin: all('stdin')[0],
    mounts: all('mount').map(parseMountRef),
  });
}
