import { InputError, LimitError } from '../base/errors.ts';
import { LinkError } from './errors.ts';
import { fragmentOf, holdsProject } from './fragment.ts';
import { packProject, unpackProject } from './packed-link.ts';
import { checkLimits, checkStructure, type Project } from './project.ts';
import { formatOf, LATEST_FORMAT } from './schema.ts';
import { parseTypedLink } from './typed-link.ts';

/** The shortest limit among common chat tools: a Discord message. */
const CHAT_LINK_LENGTH = 2000;

/** Chromium opens no URL longer than this. */
export const BROWSER_LINK_LENGTH = 2 * 1024 * 1024;

/** `v1/...` or `v2/...`, without the `#`. Mounts that have no URL are kept by name, for sites that publish them. */
export function encodeFragment(project: Project): string {
  checkLimits(project);
  checkStructure(project);
  return `v${formatOf(project)}/${packProject(project)}`;
}

export function createLink(project: Project, baseUrl: string | URL): string {
  const url = new URL(baseUrl);
  url.hash = '';
  return `${url.href}#${encodeFragment(project)}`;
}

/** A warning for someone who is about to share this link, if it needs one. */
export function linkLengthWarning(link: string): string | undefined {
  const length = `This link has ${link.length.toLocaleString('en')} characters`;
  if (link.length > BROWSER_LINK_LENGTH) return `${length}, more than browsers open. Send the files instead.`;
  if (link.length <= CHAT_LINK_LENGTH) return undefined;
  return `${length}. Some chat and mail tools cut links after ${CHAT_LINK_LENGTH.toLocaleString('en')}.`;
}

function parseFragment(fragment: string): Project {
  if (!holdsProject(fragment)) throw new InputError('It does not hold a project.');
  const [prefix, version] = /^v(\d+)\/?/.exec(fragment) ?? [];
  if (prefix === undefined) return parseTypedLink(fragment);
  if (Number(version) > LATEST_FORMAT) {
    throw new LinkError(
      'newer',
      `This link was made by a newer Bashlab (format v${Number(version)}). Reload the page, or open it on the site that made it.`,
    );
  }
  if (Number(version) < 1) throw new InputError('There is no such format.');
  // A tool may have encoded "-" and "_", or the line breaks it added, however many times.
  const payload = fragment
    .slice(prefix.length)
    .replace(/%(?:25)*([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return unpackProject(payload);
}

/** Reads a `#v1/`, `#v2/` or `#code=` link, given whole or as its fragment. Throws only `LinkError`. */
export function decodeLink(link: string): Project {
  try {
    const project = parseFragment(holdsProject(link) ? link : fragmentOf(link));
    checkLimits(project);
    checkStructure(project);
    return project;
  } catch (error) {
    if (error instanceof LinkError || !(error instanceof InputError)) throw error;
    if (error instanceof LimitError)
      throw new LinkError('oversized', `This link is too large. ${error.message}`);
    throw new LinkError('damaged', `This link is damaged. ${error.message}`);
  }
}
