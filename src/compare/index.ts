export { compareRuns, selectShells } from './compare-runs.ts';
export { type DiffOptions, diffText } from './diff.ts';
export { type FormatOptions, formatComparison, formatGroup, formatLines, LINE_MARKS } from './format.ts';
export { comparisonToMarkdown } from './markdown.ts';
export { describeNotRun, expectsFailure, scopedSummary, toneOf } from './not-run.ts';
export type * from './types.ts';
export { describeShells, describeStatus, VARIATION_NOTE, WORDING_NOTE } from './wording.ts';
