import type { Finding } from './types.ts';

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
    const earlier = finding.kind === 'behaviour' ? notes.get(finding.id) : undefined;
    if (earlier) {
      earlier.repeats.push(finding);
      earlier.count++;
      continue;
    }
    const group = { finding, repeats: [], count: 1 };
    groups.push(group);
    if (finding.kind === 'behaviour') notes.set(finding.id, group);
  }
  return groups;
}
