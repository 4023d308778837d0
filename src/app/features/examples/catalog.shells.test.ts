import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { testedShells, useSandbox } from '../../../../testing/guest.ts';
import { prepareRun } from '../../../project/run.ts';
import { examples } from './catalog.ts';

const sandbox = useSandbox();

function covers(range, shell) {
  const [oldest, newest = range.endsWith('+') ? '9.9' : oldest] = range.split(/[-+]/).filter(Boolean);
  return oldest <= shell && shell <= newest;
}

/** The sections of an example's expected.txt that speak of a shell. docs/examples.md gives the format. */
function expectedOn(shell, id) {
  const text = readFileSync(
    new URL(`../../../../content/examples/${id}/expected.txt`, import.meta.url),
    'utf8',
  );
  const [, ...sections] = text.split(/^=== /m);
  return sections.flatMap((section) => {
    const [, ranges, exitCode = '0', output] = /^(.+?)(?: exit (\d+))?\n(.*)/s.exec(section);
    const [stdout, stderr = ''] = output.split(/^--- stderr\n/m);
    const applies = ranges.split(', ').some((range) => covers(range, shell));
    return applies ? { stdout, stderr, exitCode: Number(exitCode) } : [];
  });
}

describe.each(examples.map((example) => [example.id, example.project]))('%s', (id, project) => {
  const shells = new Set([
    ...testedShells,
    project.shell,
    ...project.compare.filter((shell) => shell !== 'all'),
  ]);
  test.each([...shells])('on %s', async (shell) => {
    const { stdout, stderr, exitCode } = await sandbox().run({ ...prepareRun(project, {}), shell });
    expect([{ stdout, stderr, exitCode }]).toEqual(expectedOn(shell, id));
  });
});
