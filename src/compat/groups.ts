import type { Finding, Unread } from './types.ts';
import { isNote } from './versions.ts';

export interface FindingGroup<F extends Finding = Finding> {
  /** The first in the text. */
  finding: F;
  /** The later places that have the same note. */
  repeats: F[];
  count: number;
}

/** Folds each note into the first that says the same. Errors and features stay apart: each must be mended. */
export function groupFindings<F extends Finding>(findings: readonly F[]): FindingGroup<F>[] {
  const groups: FindingGroup<F>[] = [];
  const notes = new Map<string, FindingGroup<F>>();
  for (const finding of findings) {
    const earlier = isNote(finding) ? notes.get(finding.id) : undefined;
    if (earlier) {
      earlier.repeats.push(finding);
      earlier.count++;
      continue;
    }
    const group = { finding, repeats: [], count: 1 };
    groups.push(group);
    if (isNote(finding)) notes.set(finding.id, group);
  }
  return groups;
}

/** Folds each place into the first with the same message. `repeats` are the later lines. */
export function groupUnread(places: readonly Unread[]): (Unread & { repeats: number[] })[] {
  const groups = new Map<string, Unread & { repeats: number[] }>();
  for (const place of places) {
    const earlier = groups.get(place.message);
    if (earlier) earlier.repeats.push(place.line);
    else groups.set(place.message, { ...place, repeats: [] });
  }
  return [...groups.values()];
}

const MAX_LISTED_LINES = 8;

/** A message about `line`, with the other lines that it holds for. */
export function withRepeats({
  message,
  line,
  repeats,
}: {
  message: string;
  line: number;
  repeats: number[];
}): string {
  const lines = [...new Set(repeats)].filter((other) => other !== line);
  if (lines.length === 0) return message;
  const listed = lines.slice(0, MAX_LISTED_LINES).join(', ');
  const more = lines.length > MAX_LISTED_LINES ? ` and ${lines.length - MAX_LISTED_LINES} more` : '';
  return `${message} Also on ${lines.length === 1 ? 'line' : 'lines'} ${listed}${more}.`;
}
