import { lastBlock } from '../../blocks/block.ts';
import { DEFAULT_SHELL } from '../../sandbox/shells.ts';
import { type Example, PROTOCOL } from '../protocol.ts';

/** What the `#code=` form cannot say, or only after parsing that embed.js has no room for. */
const NEEDS_FRAME = ['setup', 'files', 'args', 'entry', 'mounts', 'project', 'builds-on', 'compare'];

const encode = (text: string) => encodeURIComponent(text.toWellFormed());

/** A plain address, so that nothing is fetched to make it. embed.html turns `#open=` into a permalink. */
export function playgroundLink(site: URL, example: Example): string {
  const { code, attributes } = lastBlock(example.chain);
  if (NEEDS_FRAME.some((name) => name in attributes)) {
    return `${site}embed.html#open=${encode(JSON.stringify({ bashlab: PROTOCOL, example }))}`;
  }
  const { stdin, shell } = attributes;
  return `${site}#code=${encode(code)}${stdin ? `&stdin=${encode(stdin)}` : ''}&shell=${encode(shell || DEFAULT_SHELL)}`;
}
