// Where two traces of one script first differ.
import { describeStatus } from '../../compare/wording.ts';
import { squash } from '../record/source.ts';
import type { Change, Parting, Step, Time, Trace } from '../types.ts';
import { entryOf, isEntering } from './history.ts';
import { code, listOf, quote, subjectOf } from './wording.ts';

interface Event {
  index: number;
  step: Step;
  isEnd: boolean;
}

/** One trace, with its steps in an order that does not depend on how processes took turns. */
interface Side {
  trace: Trace;
  name: string;
  /** Each step comes twice: as it begins and, after the steps inside it, as it ends. */
  events: Event[];
  printed: Map<string, string>;
}

type Pair<T> = [T, T];

/** Puts all of a process's steps at the moment when it was started. */
function toSide(trace: Trace): Side {
  type Item = { time: Time; event?: Event; child?: number };
  const items = new Map<number | null, Item[]>();
  trace.processes.forEach(({ parent, start }, child) => {
    entryOf(items, parent, () => []).push({ time: start, child });
  });
  trace.steps.forEach((step, index) => {
    const own = entryOf(items, step.process, () => []);
    own.push({ time: step.start, event: { index, step, isEnd: false } });
    if (step.end !== null) own.push({ time: step.end, event: { index, step, isEnd: true } });
  });
  const events: Event[] = [];
  const pending: Item[] = [...(items.get(null) ?? [])].reverse();
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (item.event) events.push(item.event);
    const own = item.child === undefined ? [] : (items.get(item.child) ?? []);
    for (const each of own.sort((a, b) => b.time - a.time)) pending.push(each);
  }
  const printed = new Map<string, string>();
  for (const { step, stream, text } of trace.output) {
    printed.set(`${step} ${stream}`, (printed.get(`${step} ${stream}`) ?? '') + text);
  }
  return { trace, name: `bash ${trace.shell.id}`, events, printed };
}

function isSameCommand(a: Step, b: Step): boolean {
  return (
    a.file === b.file &&
    (squash(a.text) === squash(b.text) ||
      (a.line === b.line && a.kind === b.kind && !a.via && a.text.slice(0, 4) === b.text.slice(0, 4)))
  );
}

/** Versions differ in how much of `local a=(1 2)` is left among the words, and the changes tell the rest. */
function comparableWords({ kind, words }: Step): string[] {
  if (kind === 'test') return [];
  const isDeclaration = /^(declare|typeset|local|export|readonly)$/.test(words[0] ?? '');
  return isDeclaration ? words.map((word) => word.replace(/\+?=\(.*\)$/s, '')) : words;
}

/** Older versions give `local x` an empty value, and newer ones none. That is a cause only once it has an effect. */
function isTelling({ index, array, value, previous, declared }: Change): boolean {
  return index !== undefined || (!array && (previous !== undefined || !(declared || value === '')));
}

/** What a step did to each variable or element, by its name. */
function outcomesOf({ changes }: Step): Map<string, Change> {
  return new Map(
    changes.filter(isTelling).map((change) => [`${change.name}[${change.index ?? ''}]`, change]),
  );
}

function describeChange(change: Change, value: string): string {
  const subject = code(subjectOf(change));
  if (change.value === null) return `unset ${subject}`;
  return change.nameref ? `made ${subject} a nameref to ${value}` : `set ${subject} to ${value}`;
}

function compareChanges(a: Step, b: Step): Pair<string> | undefined {
  const [first, second] = [outcomesOf(a), outcomesOf(b)];
  for (const key of new Set([...first.keys(), ...second.keys()])) {
    const [one, other] = [first.get(key), second.get(key)];
    if (one?.value === other?.value && one?.nameref === other?.nameref) continue;
    const values = quoteApart(one?.value ?? '', other?.value ?? '');
    const unchanged = `left ${code(subjectOf(one ?? (other as Change)))} as it was`;
    return [
      one ? describeChange(one, values[0]) : unchanged,
      other ? describeChange(other, values[1]) : unchanged,
    ];
  }
  return undefined;
}

/** Quotes two texts from just before where they differ. */
function quoteApart(a: string, b: string): [string, string] {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const start = same > 40 ? same - 20 : 0;
  const show = (text: string) => (text ? quote((start ? '…' : '') + text.slice(start)) : 'nothing');
  return [show(a), show(b)];
}

function contrast([a, b]: Pair<Side>, [first, second]: Pair<string>): string {
  return `${first} on ${a.name}, and ${second} on ${b.name}.`;
}

function compareWords(sides: Pair<Side>, steps: Pair<number>, a: Step, b: Step): Parting | undefined {
  const [first, second] = [comparableWords(a), comparableWords(b)];
  if (JSON.stringify(first) === JSON.stringify(second)) return undefined;
  let same = 0;
  while (first[same] === second[same]) same++;
  const show = (words: string[]) => (same > 1 ? '… ' : '') + listOf(words.slice(same > 1 ? same : 0));
  return {
    steps,
    what: 'words',
    text: `${code(a.text)} became ${contrast(sides, [show(first), show(second)])}`,
  };
}

function compareEffects(sides: Pair<Side>, steps: Pair<number>, a: Step, b: Step): Parting | undefined {
  const part = (what: Parting['what'], verb: string, texts: Pair<string>): Parting => ({
    steps,
    what,
    text: `${code(a.text)} ${verb}${contrast(sides, texts)}`,
  });
  if (a.status !== b.status) return part('status', 'ended with status ', [`${a.status}`, `${b.status}`]);
  const changes = compareChanges(a, b);
  if (changes) return part('changes', '', changes);
  for (const stream of ['stdout', 'stderr']) {
    const [textA = '', textB = ''] = sides.map(({ printed }, side) =>
      printed.get(`${steps[side]} ${stream}`),
    );
    if (textA !== textB) return part('output', `wrote to ${stream} `, quoteApart(textA, textB));
  }
  return undefined;
}

function comparePaths(sides: Pair<Side>, at: number): Parting {
  const [a, b] = sides.map(({ events }) => events.slice(at).find(({ isEnd }) => !isEnd));
  const show = (step?: Step) => (step ? `${code(step.text)} on line ${step.line}` : 'nothing');
  const text = `The next command was ${contrast(sides, [show(a?.step), show(b?.step)])}`;
  return { steps: [a?.index ?? null, b?.index ?? null], what: 'command', text };
}

function compareEndings(sides: Pair<Side>): Parting | null {
  const [{ trace: a }, { trace: b }] = sides;
  const part = (text: string): Parting => ({ steps: [null, null], what: 'ending', text });
  if (a.outcome !== b.outcome || a.exitCode !== b.exitCode) {
    return part(`The run's end differs: ${contrast(sides, [describeStatus(a), describeStatus(b)])}`);
  }
  for (const stream of ['stdout', 'stderr'] as const) {
    if (a[stream] === b[stream]) continue;
    return part(
      `Outside the recorded steps, ${stream} got ${contrast(sides, quoteApart(a[stream], b[stream]))}`,
    );
  }
  return null;
}

/** `null` if they agree in all that was recorded, and in their output and status. */
export function findParting(first: Trace, second: Trace): Parting | null {
  const sides: Pair<Side> = [toSide(first), toSide(second)];
  /** The steps that have begun on both sides, by their place in the first trace. */
  const partners = new Map<number, number>();
  const entered = new Set<number>();

  /** A call's words come after the steps of its substitutions, and before those of the function. */
  function compareCaller(inner: Step): Parting | undefined {
    const index = inner.parent ?? -1;
    const partner = partners.get(index) ?? -1;
    const [a, b] = [first.steps[index], second.steps[partner]];
    if (!a || !b || entered.has(index) || !isEntering(a, inner)) return undefined;
    entered.add(index);
    return compareWords(sides, [index, partner], a, b);
  }

  /** A command that fails at once may end before its substitution has run. Its own difference says more. */
  function compareEnded(a?: Event, b?: Event): Parting | undefined {
    const [ended, inner] = a?.isEnd ? [a, b] : [b, a];
    if (!ended?.isEnd || !inner || inner.isEnd) return undefined;
    const steps = [...partners].find((pair) => pair[ended === a ? 0 : 1] === ended.index);
    const [stepA, stepB] = [first.steps[steps?.[0] ?? -1], second.steps[steps?.[1] ?? -1]];
    if (!steps || !stepA || !stepB || isEntering(ended === a ? stepB : stepA, inner.step)) return undefined;
    return compareWords(sides, steps, stepA, stepB) ?? compareEffects(sides, steps, stepA, stepB);
  }

  for (let at = 0; ; at++) {
    const [a, b] = sides.map(({ events }) => events[at]);
    const isCutShort = ({ truncated, outcome }: Trace) => truncated || outcome !== 'exited';
    if ((!a && (!b || isCutShort(first))) || (!b && isCutShort(second))) return compareEndings(sides);
    const atCall = a && !a.isEnd && compareCaller(a.step);
    if (atCall) return atCall;
    if (!a || !b || a.isEnd !== b.isEnd || !isSameCommand(a.step, b.step))
      return compareEnded(a, b) ?? comparePaths(sides, at);
    const steps: Pair<number> = [a.index, b.index];
    partners.set(...steps);
    const atEnd =
      a.isEnd && (compareWords(sides, steps, a.step, b.step) ?? compareEffects(sides, steps, a.step, b.step));
    if (atEnd) return atEnd;
  }
}
