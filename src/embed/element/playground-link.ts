import { lastBlock } from '../../blocks/block.ts';
import { isSession } from '../../blocks/prompt.ts';
import { DEFAULT_SHELL } from '../../sandbox/shells.ts';
import { type Example, PROTOCOL } from '../protocol.ts';

/** Attributes that a `#code=` link cannot hold, or that would need a parser too large for embed.js. */
const NEEDS_FRAME = ['setup', 'files', 'args', 'entry', 'mounts', 'project', 'builds-on', 'compare'];

const encode = (text: string) => encodeURIComponent(text.toWellFormed());

/** Builds the link without fetching anything. embed.html turns an `#open=` link into a permalink. */
export function playgroundLink(site: URL, example: Example): string {
  const { code, attributes } = lastBlock(example.chain);
  if (isSession(code) || NEEDS_FRAME.some((name) => name in attributes)) {
    return `${site}embed.html#open=${encode(JSON.stringify({ bashlab: PROTOCOL, example }))}`;
  }
  const { stdin, shell } = attributes;
  return `${site}#code=${encode(code)}${stdin ? `&stdin=${encode(stdin)}` : ''}&shell=${encode(shell || DEFAULT_SHELL)}`;
}
