import { expect, test } from 'vitest';
import { useSandbox } from '../../testing/guest.ts';
import { compareRuns } from './index.ts';

const sandbox = useSandbox();
const BASH = ['5.1', '5.2', '5.3'];
const AMPERSAND = 's=a-b; echo "${s/-/&}"';

test.each([
  ['a change of version', AMPERSAND, BASH, 'changes at 5.2'],
  ['a change of exit code alone', 'exit $((BASH_VERSINFO[1] > 2))', BASH, 'changes at 5.3'],
  ['files of the run before', 'ls /tmp ~; touch /tmp/left ~/left', BASH, 'same on all 3'],
  [
    "the shell's own path",
    'bash -c missing; /bin/bash -c missing; "$BASH" -c missing',
    BASH,
    'same on all 3',
  ],
  [
    'time and chance',
    'echo "$EPOCHREALTIME $SRANDOM"',
    BASH,
    'same on all 3, apart from what varies from run to run',
  ],
  ['a change beside chance', `echo "$SRANDOM"; ${AMPERSAND}`, BASH, 'changes at 5.2'],
  ['a bashism', 'echo {1..3}', ['5.2', 'dash'], 'differs on dash'],
])('%s', async (_, script, shells, headline) => {
  expect(await compareRuns(sandbox(), { script, shells })).toMatchObject({ headline });
});

test('stops between runs and keeps what it has', async () => {
  const controller = new AbortController();
  const onUpdate = ({ runs }) => runs.length === 1 && controller.abort();
  const options = { script: 'echo hi', shells: BASH, signal: controller.signal, onUpdate };
  expect(await compareRuns(sandbox(), options)).toMatchObject({ headline: 'stopped after 1 of 3' });
});

test('says why a program is missing', async () => {
  const { groups } = await compareRuns(sandbox(), { script: 'docker ps', shells: ['5.2'] });
  expect(groups[0].notice).toContain('No program called docker');
});
