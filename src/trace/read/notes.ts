// Short explanations of a step. Each states only what the recording shows.
import { MAX_ITEMS } from '../limits.ts';
import { NO_FORK_SUBSTITUTION } from '../record/names.ts';
import type { Change, Expansion, Note, NoteKind, Step, Trace } from '../types.ts';
import { type History, isRemoval, type Viewpoint } from './history.ts';
import { code, listOf, quote, subjectOf } from './wording.ts';

/** The example in the gallery that explains each kind. */
export const EXAMPLES: Record<NoteKind, string> = {
  split: 'return-by-echo',
  glob: 'return-by-echo',
  'lost-in-subshell': 'append-in-a-pipeline',
  'nameref-reached-local': 'nameref-collision',
  'element-replaced': 'append-to-sparse-array',
  'set-global': 'return-in-a-global',
  'set-callers-local': 'forgotten-local',
  uncovered: 'unset-reveals-outer',
  'errexit-ended': 'errexit-arithmetic',
  'errexit-ignored': 'errexit-in-a-condition',
};

/** Bash sets these by itself, as a part of `cd`, `getopts` and `=~`. */
const SIDE_EFFECTS = new Set(['PWD', 'OLDPWD', 'OPTIND', 'OPTARG', 'BASH_REMATCH']);

const SUBSHELLS = {
  subshell: 'This ran in a subshell',
  pipeline: 'Each part of a pipeline is a subshell',
  background: 'A background job is a subshell',
  'command substitution': 'A command substitution is a subshell',
  'process substitution': 'A process substitution is a subshell',
};

interface Context {
  trace: Trace;
  history: History;
  step: Step;
}

function note(kind: NoteKind, text: string): Note {
  return { kind, text, example: EXAMPLES[kind] };
}

function explainExpansion({ kind, from, to }: Expansion): Note {
  const count = to.length < MAX_ITEMS ? to.length : `at least ${MAX_ITEMS}`;
  return kind === 'split'
    ? note(kind, `${quote(from)} was not in quotes, so it was split into ${count} words: ${listOf(to)}.`)
    : note(
        kind,
        `${quote(from)} was taken as a pattern, and matched ${count} ${count === 1 ? 'file' : 'files'}: ${listOf(to)}.`,
      );
}

function viewpointOf({ step }: Context, { time }: Change): Viewpoint {
  return { process: step.process, scopeId: step.scopeId, time };
}

function describeVariable({ name, scope }: Change): string {
  return scope === null ? `the global ${code(name)}` : `the ${code(name)} of ${code(scope)}`;
}

/** The nameref, among the names in the step, that leads to the changed variable. */
function findNameref(context: Context, change: Change): Change | undefined {
  const { history, step } = context;
  const from = viewpointOf(context, change);
  for (const name of new Set(`${step.text} ${step.words.slice(0, 8).join(' ')}`.match(/[A-Za-z_]\w*/g))) {
    const nameref = name === change.name ? undefined : history.lookUp(name, from);
    const target = nameref?.nameref && history.follow(nameref, from);
    if (target && target.scopeId === change.scopeId && target.name === change.name) return nameref;
  }
  return undefined;
}

/** The caller named a variable, and a local that came into being after the call has the same name. */
function explainCapture(context: Context, change: Change, nameref: Change): Note | undefined {
  const scope = context.trace.scopes[nameref.scopeId];
  if (scope?.kind !== 'function' || change.scopeId < nameref.scopeId) return undefined;
  if (!scope.args[0]?.values.includes(nameref.value ?? '')) return undefined;
  const outer = context.history.lookUpOutside(
    { scopeId: nameref.scopeId, name: change.name },
    viewpointOf(context, change),
  );
  const missed = outer ? `${describeVariable(outer)}, which that local hides` : 'a variable of the caller';
  return note(
    'nameref-reached-local',
    `The nameref ${code(nameref.name)} reached the local ${code(change.name)} of ${code(change.scope ?? '')}, not ${missed}.`,
  );
}

function explainScope(context: Context, change: Change): Note | undefined {
  const { trace, history, step } = context;
  if (isRemoval(change)) {
    const outer = history.lookUpOutside(change, viewpointOf(context, change));
    return (
      outer &&
      note(
        'uncovered',
        `This removed ${describeVariable(change)}, so the name now means ${describeVariable(outer)}.`,
      )
    );
  }
  const current = step.stack.at(-1);
  if (current === undefined || change.scopeId > step.scopeId || SIDE_EFFECTS.has(change.name))
    return undefined;
  const nameref = findNameref(context, change);
  if (nameref) return explainCapture(context, change, nameref);
  if (current === NO_FORK_SUBSTITUTION) return undefined;
  if (trace.scopes[change.scopeId]?.kind === 'global') {
    const isMeant = /^(declare|typeset|export|readonly)$/.test(step.words[0] ?? '');
    const isHidden = history.lookUp(change.name, viewpointOf(context, change))?.scopeId !== change.scopeId;
    if (isMeant || isHidden) return undefined;
    return note('set-global', `${code(current)} has no local ${code(change.name)}, so this set a global.`);
  }
  const own = history.scopesAround(step.scopeId).find((id) => trace.scopes[id]?.kind === 'function') ?? 0;
  if (change.scopeId >= own || trace.scopes[change.scopeId]?.kind !== 'function') return undefined;
  return note(
    'set-callers-local',
    `${code(current)} has no local ${code(change.name)}, so this changed ${describeVariable(change)}, further up the stack.`,
  );
}

function explainReplacement({ step }: Context, change: Change): Note | undefined {
  const { array, whole, previous, value } = change;
  if (step.kind !== 'assignment' || array !== 'indexed' || whole || previous === undefined || value === null)
    return undefined;
  if (step.text.includes(']+=')) return undefined;
  const [subject, before, after] = [code(subjectOf(change)), quote(previous), quote(value)];
  if (!step.text.includes(`${change.name}+=`)) {
    return note('element-replaced', `${subject} already held ${before}, which this replaced with ${after}.`);
  }
  const text = `Without parentheses, \`+=\` adds to the first element: ${subject} went from ${before} to ${after}.`;
  return { ...note('element-replaced', text), example: 'append-needs-parentheses' };
}

function explainLoss({ trace, step }: Context, changes: readonly Change[]): Note | undefined {
  const process = trace.processes[step.process];
  if (!process || process.kind === 'script' || process.end === null) return undefined;
  // A scope that the subshell opened would have ended anyway.
  const names = changes.filter(({ scopeId }) => scopeId <= process.scopeId).map(({ name }) => name);
  if (names.length === 0) return undefined;
  const what = `${names.length > 1 ? 'changes' : 'change'} to ${listOf(names, code)} ${names.length > 1 ? 'were' : 'was'}`;
  return note('lost-in-subshell', `${SUBSHELLS[process.kind]}, so the ${what} lost when it ended.`);
}

function explainErrexit({ trace, step }: Context): Note | undefined {
  const failure = `This failed with status ${step.status}`;
  if (step.errexit === 'ignored')
    return note('errexit-ignored', `${failure}, and \`set -e\` was ignored here, so the script went on.`);
  if (step.errexit !== 'ended') return undefined;
  const isScript = trace.processes[step.endedProcess ?? step.process]?.kind === 'script';
  return note(
    'errexit-ended',
    `${failure}, so \`set -e\` ended ${isScript ? 'the script' : 'the subshell'} here.`,
  );
}

export function findNotes(trace: Trace, history: History, step: Step): Note[] {
  const context = { trace, history, step };
  const perVariable = [
    ...new Map(step.changes.map((change) => [`${change.scopeId} ${change.name}`, change])).values(),
  ];
  const notes = [
    ...(step.expansions ?? []).map(explainExpansion),
    ...perVariable.flatMap((change) => [explainScope(context, change), explainReplacement(context, change)]),
    explainLoss(
      context,
      perVariable.filter(({ name }) => !SIDE_EFFECTS.has(name) || name === 'PWD'),
    ),
    explainErrexit(context),
  ];
  return notes.filter((each) => each !== undefined);
}
