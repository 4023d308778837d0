import { explainFailure } from '../sandbox/index.ts';
import { isBash } from '../sandbox/shells.ts';
import type { OutputStream, RunResult, RunStatus, Shell } from '../sandbox/types.ts';
import { diffObserved, showText } from './diff.ts';
import { differOnlyInWording } from './error-wording.ts';
import { shellPathHider } from './shell-paths.ts';
import { decodeLosslessly } from './text.ts';
import type { Comparison, GroupChanges, ResultGroup } from './types.ts';
import { agree, type Observed, observe } from './variation.ts';
import { describeShells, describeStatus } from './wording.ts';

/** What a comparison needs of one run. */
export type Sample = RunStatus & Record<OutputStream, string>;

/** The runs of one shell, in order. */
export interface Trial {
  shell: Shell;
  samples: [Sample, ...Sample[]];
}

export function toSample({ stdoutBytes, stderrBytes, ...result }: RunResult): Sample {
  // The result's text is exact unless it holds a replacement character or lost a byte-order mark.
  const exact = (text: string, bytes: Uint8Array) =>
    text.includes('\ufffd') || bytes[0] === 0xef ? decodeLosslessly(bytes) : text;
  return { ...result, stdout: exact(result.stdout, stdoutBytes), stderr: exact(result.stderr, stderrBytes) };
}

interface Behaviour extends Record<OutputStream, Observed> {
  shell: Shell;
  first: RunStatus;
  statuses: Set<string>;
}

type Members = [Behaviour, ...Behaviour[]];

/** Puts shells that behaved alike together, in the order of their first members. */
export function groupTrials(trials: Trial[]): Pick<Comparison, 'groups' | 'varies' | 'reworded'> {
  const behaviours = toBehaviours(trials);
  const alike: Members[] = [];
  for (const behaviour of behaviours) {
    const members = alike.find(([leader]) => behaveAlike(leader, behaviour));
    if (members) members.push(behaviour);
    else alike.push([behaviour]);
  }

  // A bash is compared with the version before it, and any other shell with the newest bash.
  const groups = alike.map((members) => {
    const earlier = behaviours.slice(0, behaviours.indexOf(members[0]));
    const reference = earlier.findLast(({ shell }) => isBash(shell)) ?? earlier[0];
    const baseline = alike.find((others) => reference && others.includes(reference));
    return toGroup(members, baseline);
  });
  const varies = behaviours.some(
    ({ stdout, stderr, statuses }) => stdout.varying.length + stderr.varying.length > 0 || statuses.size > 1,
  );
  const reworded = behaviours
    .filter((behaviour, index) => isBash(behaviour.shell) && onlyRewords(behaviours[index - 1], behaviour))
    .map(({ shell }) => shell);
  return { groups, varies, reworded };
}

function toBehaviours(trials: Trial[]): Behaviour[] {
  const observer = (stream: OutputStream) => {
    const outputs = trials.map(({ shell, samples }) => ({ shell, text: samples[0][stream] }));
    const hidePath = shellPathHider(stream, outputs);
    return ({ shell, samples }: Trial) => observe(samples.map((sample) => hidePath(shell, sample[stream])));
  };
  const observeStdout = observer('stdout');
  const observeStderr = observer('stderr');
  return trials.map((trial) => ({
    shell: trial.shell,
    first: trial.samples[0],
    statuses: new Set(trial.samples.map(describeStatus)),
    stdout: observeStdout(trial),
    stderr: observeStderr(trial),
  }));
}

function behaveAlike(a: Behaviour, b: Behaviour): boolean {
  return statusesAgree(a, b) && streamsAgree(a, b, 'stdout') && streamsAgree(a, b, 'stderr');
}

function onlyRewords(a: Behaviour | undefined, b: Behaviour): boolean {
  if (!a || !statusesAgree(a, b) || !streamsAgree(a, b, 'stdout') || streamsAgree(a, b, 'stderr'))
    return false;
  return differOnlyInWording(a.stderr.text, b.stderr.text);
}

function statusesAgree({ statuses: a }: Behaviour, { statuses: b }: Behaviour): boolean {
  return (a.size > 1 && b.size > 1) || [...a].some((status) => b.has(status));
}

function streamsAgree(a: Behaviour, b: Behaviour, stream: OutputStream): boolean {
  const [ours, theirs] = [a[stream], b[stream]];
  // The output of a run that was cut short depends on its speed, so it is not compared.
  const bothCutShort = a.first.outcome !== 'exited' && b.first.outcome !== 'exited';
  if (bothCutShort && (ours.text.startsWith(theirs.text) || theirs.text.startsWith(ours.text))) return true;
  return agree(ours, theirs);
}

function toGroup(members: Members, baseline?: Members): ResultGroup {
  const [leader] = members;
  const { outcome, exitCode, notice = explainFailure(leader.stderr.text) } = leader.first;
  return {
    shells: members.map(({ shell }) => shell),
    label: labelOf(members),
    outcome,
    exitCode,
    status: statusOf(leader),
    ...(notice !== undefined && { notice }),
    stdout: showText(leader.stdout),
    stderr: showText(leader.stderr),
    ...(baseline && { changes: toChanges(baseline, leader) }),
  };
}

function toChanges(baseline: Members, after: Behaviour): GroupChanges {
  const [before] = baseline;
  const diff = (stream: OutputStream) =>
    streamsAgree(before, after, stream) ? [] : diffObserved(before[stream], after[stream]);
  return {
    from: labelOf(baseline),
    ...(!statusesAgree(before, after) && { status: statusOf(before) }),
    ...(onlyRewords(before, after) && { wordingOnly: true }),
    stdout: diff('stdout'),
    stderr: diff('stderr'),
  };
}

const labelOf = (members: Members): string => describeShells(members.map(({ shell }) => shell));
const statusOf = ({ statuses }: Behaviour): string => [...statuses].join(' or ');
