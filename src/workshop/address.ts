// The links to workshops and their steps. People hand them out, so their forms never change.

import { InputError } from '../base/errors.ts';
import { isMountUrl } from '../files/paths.ts';
import { percentDecode, trimPunctuation } from '../project/fragment.ts';

/** `site`: published with the site. `file`: dropped on the page, so known to one browser only. */
export type Source = { kind: 'site' | 'file'; id: string } | { kind: 'url'; url: string };

export interface Address {
  source: Source;
  /** Without it, the workshop's first page. */
  stepId?: string;
}

export const ROUTES = { site: 'workshop', file: 'workshop-file', url: 'workshop-url' } as const;

/** A fragment, without its `#`. A URL comes last, since it may hold anything. */
export function formatAddress({ source, stepId }: Address): string {
  const parts = source.kind === 'url' ? [stepId, source.url] : [source.id, stepId];
  return [ROUTES[source.kind], ...parts].filter(Boolean).join('/');
}

/** Reads what follows the route's name and its slash. */
export function parseAddress(kind: Source['kind'], path: string): Address {
  if (kind !== 'url') {
    const [id = '', stepId] = trimPunctuation(path).split('/');
    return { source: { kind, id }, stepId };
  }
  const [, stepId, written = ''] = /^(?:([a-z0-9-]+)\/)?(.*)$/s.exec(path) ?? [];
  const url = /^https?%3a/i.test(written) ? percentDecode(written) : written;
  if (!isMountUrl(url))
    throw new InputError('The address of a workshop must start with https:// or http://.');
  return { source: { kind, url: new URL(url).href }, stepId };
}
