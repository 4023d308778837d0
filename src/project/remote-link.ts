// The links that name files on another site: `#github/`, `#gist/` and `#url/`. Their forms never change.
import { InputError } from '../base/errors.ts';
import { isMountUrl } from '../files/paths.ts';
import {
  completeUrl,
  encodePath,
  formatName,
  parseGistName,
  parseGitHubUrl,
  parseRepositoryName,
  toGitHubUrl,
} from '../remote/address.ts';
import { percentDecode } from './fragment.ts';

export type RemoteRoute = 'github' | 'gist' | 'url';

/** Less than `trimPunctuation` drops, since a name may end in `_`, `-` or `+`, and a URL in `/` or `=`. */
const SENTENCE_END = /[.,;:!?)>]+$/;

/** The URL that a link stands for. `path` is what follows the route's name and its slash. */
export function parseRemoteLink(route: RemoteRoute, path: string): string {
  const text = path.replace(SENTENCE_END, '');
  const url = /^https?%3a/i.test(text) ? percentDecode(text) : text;
  if (isMountUrl(url)) return completeUrl(url);
  if (route === 'url') throw new InputError('The address in this link must start with https:// or http://.');
  return toGitHubUrl(route === 'gist' ? parseGistName(text) : parseRepositoryName(text));
}

/** The fragment for a URL, without its `#`. With `newest`, it names no commit, and so follows the default branch. */
export function formatRemoteLink(url: string, { newest = false } = {}): string {
  const address = parseGitHubUrl(url);
  if (!address) {
    const { href } = new URL(url);
    return `url/${SENTENCE_END.test(href) ? encodePath(href) : href}`;
  }
  return `${address.kind === 'gist' ? 'gist' : 'github'}/${formatName(newest ? { ...address, ref: undefined } : address)}`;
}
