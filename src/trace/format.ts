// A trace as a listing for a terminal.
import { describeStatus } from '../compare/wording.ts';
import { readTrace } from './read/reader.ts';
import { printable, shorten, subjectOf } from './read/wording.ts';
import type { Change, Parting, Step, StepFilter, Trace, TraceReader } from './types.ts';

export interface ListingOptions {
  color?: boolean;
  /** Steps to leave out. What they changed and printed is listed under the step that they are inside. */
  skip?: StepFilter;
}

const MAX_SHOWN = { characters: 200, words: 30, changes: 12, lines: 10, depth: 12 };
/** How many steps before a parting are listed, to show how the script got there. */
const LEAD_IN_STEPS = 3;
/** The variables that `std` keeps for itself. */
const LIBRARY_PREFIX = '__std_';
const STYLES = { dim: 2, bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 };

type Paint = (style: keyof typeof STYLES, text: string) => string;

function painter(color = false): Paint {
  return (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

function show(text: string): string {
  return printable(shorten(text, MAX_SHOWN.characters));
}

function box(text: string): string {
  return `‹${show(text)}›`;
}

function limited(items: string[], most: number): string[] {
  return items.length > most ? [...items.slice(0, most - 1), `… ${items.length - most + 1} more`] : items;
}

function describeChange(change: Change): string {
  return describeValue(change) + (change.attributes ? ` (declare -${change.attributes})` : '');
}

function describeValue(change: Change): string {
  const { scope, value, previous, index, array, truncated } = change;
  const subject = `${scope === null ? '' : `${printable(scope)}'s `}${subjectOf(change)}`;
  if (array && index === undefined) {
    return `${subject} ${truncated ? 'has more elements than are recorded' : `is an ${array} array`}`;
  }
  if (value === null) return `${subject} ${change.declared ? 'is declared, with no value' : 'is unset'}`;
  const was = previous === undefined || previous === value ? '' : `, was ${box(previous)}`;
  return `${subject} ${change.nameref ? `refers to ${show(value)}` : `= ${box(value)}`}${truncated ? ' (cut)' : ''}${was}`;
}

function listStep(reader: TraceReader, index: number, step: Step, inside: number[], paint: Paint): string[] {
  const { steps, processes } = reader.trace;
  const process = processes[step.process];
  const remarks = [
    step.status ? paint('red', `status ${step.status}`) : '',
    step.end === null ? 'unfinished' : '',
    step.turn ? `turn ${step.turn}` : '',
    step.via ? `in ${step.via}` : '',
    step.process ? `process ${step.process}: ${process?.kind}` : '',
    inside.length > 0 ? `${inside.length} steps inside` : '',
    step.truncated ? 'cut' : '',
  ].filter(Boolean);

  const details: string[] = [];
  const detail = (style: keyof typeof STYLES, label: string, text: string) =>
    details.push(`${paint(style, label.padEnd(7))}${text}`);
  if (step.words.length > 0 && step.words.join(' ') !== step.text) {
    detail('dim', 'words', limited(step.words.map(box), MAX_SHOWN.words).join(' '));
  }
  const lasting = inside
    .flatMap((each) => (steps[each]?.process === step.process ? (steps[each]?.changes ?? []) : []))
    .filter(({ scopeId, name }) => scopeId <= step.scopeId && !name.startsWith(LIBRARY_PREFIX));
  const changes = [...step.changes, ...lasting].map(describeChange);
  for (const change of limited(changes, MAX_SHOWN.changes)) detail('cyan', 'change', change);
  for (const { stream, text } of [index, ...inside].flatMap(reader.outputOf)) {
    const lines = text.replace(/\n$/, '').split('\n').map(show);
    for (const line of limited(lines, MAX_SHOWN.lines))
      detail(stream === 'stdout' ? 'green' : 'red', stream, line);
  }
  for (const { text } of reader.notesAt(index)) detail('yellow', 'note', text);

  const place =
    `${String(index + 1).padStart(String(steps.length).length)}  ${printable(step.file)}:${step.line}`.padEnd(
      18,
    );
  const indent = '  '.repeat(Math.min(reader.depthOf(index), MAX_SHOWN.depth));
  const command = paint('bold', show(step.text.replace(/\s*\n\s*/g, ' ')));
  return [
    `${paint('dim', place)} ${indent}${command}${remarks.length > 0 ? `  ${paint('dim', '#')} ${remarks.join(', ')}` : ''}`,
    ...details.map((line) => `${' '.repeat(18)} ${indent}  ${line}`),
  ];
}

function summarize(trace: Trace): string {
  const count = `${trace.steps.length.toLocaleString('en')} ${trace.steps.length === 1 ? 'step' : 'steps'}`;
  const sentences = [
    `bash ${trace.shell.version}: ${count}, ${describeStatus(trace)}.`,
    trace.truncation,
    trace.notice,
  ];
  return sentences.filter(Boolean).join(' ');
}

export function formatTrace(trace: Trace, { color, skip }: ListingOptions = {}): string {
  const reader = readTrace(trace);
  const paint = painter(color);
  // A step that is passed over is folded into the nearest listed step that it is inside.
  const folded = new Map<number, number[]>();
  const owners: number[] = [];
  trace.steps.forEach((step, index) => {
    const owner = skip?.(step, index) ? (owners[step.parent ?? -1] ?? index) : index;
    owners.push(owner);
    if (owner === index) folded.set(index, []);
    else folded.get(owner)?.push(index);
  });
  const lines = trace.steps.flatMap((step, index) => {
    const inside = folded.get(index);
    return inside ? listStep(reader, index, step, inside, paint) : [];
  });
  for (const { stream, text } of trace.output.filter(({ step }) => step === null)) {
    const shown = limited(text.replace(/\n$/, '').split('\n'), MAX_SHOWN.lines).map(show);
    lines.push(...shown.map((line) => `${paint('dim', `outside any step, on ${stream}:`)} ${line}`));
  }
  return `${[...lines, ...(lines.length > 0 ? [''] : []), summarize(trace)].join('\n')}\n`;
}

export function formatParting(
  traces: [Trace, Trace],
  parting: Parting | null,
  { color }: ListingOptions = {},
): string {
  const paint = painter(color);
  const sections = traces.flatMap((trace, side) => {
    const last = parting?.steps[side] ?? null;
    if (last === null) return [summarize(trace)];
    const reader = readTrace(trace);
    const first = Math.max(0, last - LEAD_IN_STEPS);
    const lines = trace.steps
      .slice(first, last + 1)
      .flatMap((step, at) => listStep(reader, first + at, step, [], paint));
    return [summarize(trace), ...lines, ''];
  });
  const scope = traces.some(({ truncated, outcome }) => truncated || outcome !== 'exited')
    ? 'as far as both were recorded'
    : 'with the same words, changes and output';
  const headline = parting ? `They part here: ${parting.text}` : `Both took the same steps, ${scope}.`;
  return `${[paint('bold', headline), '', ...sections].join('\n').trimEnd()}\n`;
}
