// What there is to show of the step that a player is at.

import { describeStatus } from '../../compare/wording.ts';
import { isInLibrary } from '../read/reader.ts';
import type { Change, Note, State, Step, Trace, TracedOutput } from '../types.ts';
import { currentStep, isShownWhole, type Player } from './player.ts';

export interface Moment {
  /** Nothing, at the end of the run. */
  step?: Step;
  state: State;
  notes: Note[];
  output: TracedOutput[];
  /** The steps whose output and changes count as this moment's own. */
  own: ReadonlySet<number>;
}

function finalState({ reader }: Player): State {
  const last = reader.trace.steps.findLastIndex(({ process, parent }) => process === 0 && parent === null);
  const settle = <T extends { changed: boolean }>(item: T): T => ({ ...item, changed: false });
  return (last < 0 ? [] : reader.stateAt(last, { whole: true })).map((process) => ({
    ...process,
    scopes: process.scopes.map((scope) => ({
      ...scope,
      variables: scope.variables.map((variable) => ({
        ...settle(variable),
        elements: variable.elements.map(settle),
      })),
    })),
  }));
}

export function momentOf(player: Player): Moment {
  const { reader, step: index } = player;
  const step = currentStep(player);
  if (!step) return { state: finalState(player), notes: [], output: reader.trace.output, own: new Set() };
  const whole = isShownWhole(player);
  return {
    step,
    state: reader.stateAt(index, { whole }),
    notes: reader.notesAt(index),
    output: reader.outputAt(index, { whole }),
    own: new Set([index, ...(whole ? reader.stepsInside(index) : [])]),
  };
}

/** The variables that library code changed and the script's own text never names: a library's bookkeeping. */
export function libraryNames({ steps }: Trace): Set<string> {
  const names = new Set(steps.filter(isInLibrary).flatMap(({ changes }) => changes.map(({ name }) => name)));
  for (const { text, changes } of names.size > 0 ? steps.filter((step) => !isInLibrary(step)) : []) {
    for (const name of [...(text.match(/\w+/g) ?? []), ...changes.map((change) => change.name)])
      names.delete(name);
  }
  return names;
}

export function describeChange({ name, index, value, nameref, array, declared }: Change): string {
  const subject = index === undefined ? name : `${name}[${index}]`;
  if (nameref) return `${subject} refers to ${value ?? 'nothing yet'}`;
  if (value !== null) return `${subject} is ${value === '' ? 'empty' : JSON.stringify(value.slice(0, 80))}`;
  if (index === undefined && array) return `${subject} is an array`;
  return `${subject} is ${declared ? 'declared' : 'unset'}`;
}

const SPOKEN_CHANGES = 5;

/** For screen readers. */
export function describeMoment({ reader }: Player, { step, notes, output, own }: Moment): string {
  if (!step) return `The end: ${describeStatus(reader.trace)}.`;
  const changes = step.changes.slice(0, SPOKEN_CHANGES).map(describeChange);
  const printed = output.flatMap((piece) => (own.has(piece.step ?? -1) ? piece.text : [])).join('');
  const parts = [
    `${step.file}, line ${step.line}: ${step.text.slice(0, 200)}`,
    step.status ? `Status ${step.status}` : '',
    ...changes,
    printed && `Printed ${printed.slice(0, 200).trim()}`,
    ...notes.map(({ text }) => text.replace(/\.$/, '')),
  ];
  return `${parts.filter(Boolean).join('. ')}.`;
}
