import { expect, test } from 'vitest';
import { useSandbox } from '../../../testing/guest.ts';
import { readTrace, traceRun } from '../index.ts';
import { describeMoment, libraryNames, momentOf } from './moment.ts';
import {
  createPlayer,
  currentStep,
  destination,
  goTo,
  libraryCall,
  notedStops,
  toggleCall,
} from './player.ts';
import { findUnrunLines } from './unrun-lines.ts';

const sandbox = useSandbox();
const MOUNT = { kit: { 'kit.sh': 'add() {\n  kit_calls=1\n  list+=("$1")\n}\neach() {\n  "$1" one\n}\n' } };
const play = async (script) => createPlayer(readTrace(await traceRun(sandbox(), { script, mounts: MOUNT })));
const textAt = (player, step) => currentStep(goTo(player, step))?.text ?? 'the end';
const texts = (player) => player.stops.map((step) => textAt(player, step));

test('a call into a mount is one finished step until it is opened', async () => {
  const start = await play('. /mnt/kit/kit.sh\nlist=()\nadd pear\necho "${list[0]}"\n');
  expect(texts(start)).toEqual(['. /mnt/kit/kit.sh', 'list=()', 'add pear', 'echo "${list[0]}"', 'the end']);
  const atCall = goTo(start, start.stops[2]);
  const list = momentOf(atCall).state[0].scopes[0].variables.find(({ name }) => name === 'list');
  expect(list.elements).toEqual([{ index: '0', value: 'pear', changed: true }]);
  expect([...libraryNames(start.reader.trace)]).toEqual(['kit_calls']);

  const opened = toggleCall(atCall);
  expect(currentStep(opened).text).toBe('kit_calls=1');
  expect(libraryCall(opened)).toEqual({ step: atCall.step, isOpen: true });
  expect(toggleCall(opened)).toEqual(atCall);
  expect(goTo(start, opened.step).stops).toEqual(opened.stops);
});

test("the script's own function is shown, also when a mount calls it", async () => {
  const start = await play('. /mnt/kit/kit.sh\nshow() { echo "$1"; }\neach show\ntrue\n');
  const atCall = goTo(start, start.stops[1]);
  const inside = goTo(start, destination(atCall, 'step', 1));
  expect(momentOf(atCall).output).toEqual([]);
  expect(describeMoment(inside, momentOf(inside))).toBe('main.sh, line 2: echo "$1". Printed one.');
  expect(textAt(start, destination(atCall, 'over', 1))).toBe('true');
  expect(textAt(start, destination(inside, 'out', -1))).toBe('each show');
  expect(textAt(start, destination(goTo(start, Number.POSITIVE_INFINITY), 'step', -1))).toBe('true');
  expect([destination(start, 'step', -1), destination(start, 'out', 1)]).toEqual([undefined, undefined]);
});

test('only commands that never ran are dimmed, and notes are found', async () => {
  const script = [
    'unused() {',
    '  echo never \\',
    '    at all',
    '}',
    '# a comment',
    "words='a b'",
    'if false; then echo same line',
    '  echo branch',
    'fi',
    'cat <<END',
    'text',
    'END',
    'echo $words',
  ].join('\n');
  const player = await play(script);
  const { trace } = player.reader;
  expect([...findUnrunLines(trace, 'main.sh', script)].sort()).toEqual([2, 3, 8]);
  expect(findUnrunLines({ ...trace, truncated: true }, 'main.sh', script).size).toBe(0);
  expect(notedStops(player).map((step) => textAt(player, step))).toEqual(['echo $words']);
});
