import type { BashVersion } from '../sandbox/shells.ts';
import type { Script } from './tree/script.ts';
import type { Site } from './tree/sites.ts';
import type { Change, Span } from './types.ts';

export type Report = (change: Change, at: Span) => void;

/** Looks at one node, and reports what it finds there. */
export type Rule = (site: Site, report: Report, script: Script) => void;

type Row = readonly [version: BashVersion, text: string, suggestion: string, unparsable?: 'unparsable'];

/** A table of changes, by id. */
export function defineChanges<Id extends string>(rows: Record<Id, Row>): Record<Id, Change> {
  const changes = Object.entries<Row>(rows).map(([id, [version, text, suggestion, unparsable]]) => [
    id,
    { id, version, text, suggestion, unparsable: unparsable !== undefined },
  ]);
  return Object.fromEntries(changes);
}

/** A table of features that are found by name, such as variables. Ids are `PREFIX:NAME`. */
export function defineNamed(
  prefix: string,
  title: (name: string) => string,
  rows: Record<string, readonly [version: BashVersion, suggestion: string]>,
): ReadonlyMap<string, Change> {
  return new Map(
    Object.entries(rows).map(([name, [version, suggestion]]) => [
      name,
      { id: `${prefix}:${name.replaceAll(' ', '')}`, version, text: title(name), suggestion },
    ]),
  );
}

/** For what only tunes an interactive shell, and has no older equal. */
export const ONLY_WHERE_KNOWN = 'Use it only after a test of `BASH_VERSINFO`.';
