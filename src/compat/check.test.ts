import { expect, test } from 'vitest';
import { decodeLink, encodeFragment } from '../project/link.ts';
import { projectFromScript } from '../project/project.ts';
import { Checker } from './check.ts';
import { checkScript } from './check-script.ts';
import { readerOf } from './follow-sources.ts';

const GUARDED = 'if ((BASH_VERSINFO[0] >= 4)); then . ./new.sh; fi\n';

test('a sourced file counts, whatever its name, and a missing one is listed', async () => {
  const script = 'source ./helpers\nsource ./gone\n';
  const files = { 'bin/helpers': 'echo "${1,,}"' };
  expect(await checkScript({ script, entry: 'bin/run', files, target: '3.2' })).toMatchObject({
    verdict: 'fails',
    minimumVersion: '4.0',
    findings: [],
    unread: [{ id: 'source', line: 2 }],
    sourced: [{ file: 'bin/helpers', findings: [{ line: 1, version: '4.0' }] }],
  });
});

test.each([
  [GUARDED, { target: '3.2' }, 'passes'],
  [`${GUARDED}. ./new.sh`, { target: '3.2' }, 'fails'],
  ['[[ $OSTYPE == linux* ]] && . ./new.sh', { target: 'macos' }, 'passes'],
  ['[[ $OSTYPE == linux* ]] && . ./new.sh', { target: '3.2' }, 'fails'],
  ['. ./tac.sh; tac f', { target: 'macos' }, 'passes'],
  ['wget url', { target: 'macos' }, 'passes'],
  ['wget url', { target: 'macos', strict: true }, 'fails'],
  ['tac f', { target: '3.2', strict: true }, 'passes'],
  ['x=${s/a/$b}', { strict: true }, 'fails'],
  ['x=${s/a/$b}', { target: '5.2', strict: true }, 'passes'],
  ['mapfile', { strict: true }, 'passes'],
  ['fi', {}, 'syntax-error'],
])('%j with %j: %s', async (script, standard, verdict) => {
  const files = { 'new.sh': 'mapfile\n. ./main.sh', 'tac.sh': 'tac() { tail -r "$@"; }' };
  expect(await checkScript({ script, files, ...standard })).toMatchObject({ verdict });
});

test('a file in a folder is judged as its script uses it, and one that is named is judged alone', () => {
  const verdicts = (mayBeLibrary) =>
    new Checker()
      .check(
        [
          { path: 'new.sh', text: 'mapfile', mayBeLibrary },
          { path: 'main.sh', text: GUARDED, mayBeLibrary },
        ],
        readerOf({ 'new.sh': 'mapfile' }),
        { target: '3.2' },
      )
      .map(({ verdict }) => verdict);
  expect([verdicts(true), verdicts(false)]).toEqual([
    ['passes', 'passes'],
    ['fails', 'passes'],
  ]);
});

test('refuses an unknown target', async () => {
  await expect(checkScript({ script: '', target: 'bsd' })).rejects.toThrow('There is no target "bsd"');
});

test('the target macos survives a link, in the second format', () => {
  const fragment = encodeFragment(projectFromScript('ls', { target: 'macos' }));
  expect(fragment).toMatch(/^v2\//);
  for (const link of [fragment, 'code=ls&target=macos']) expect(decodeLink(`#${link}`).target).toBe('macos');
});
