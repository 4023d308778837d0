import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { compare, shells } from './fixtures/made-up-runs.ts';
import { comparisonToMarkdown, formatComparison, formatLines } from './index.ts';

function seededRandom(seed) {
  let state = seed * 7919;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return Math.floor(state / 16) % below;
  };
}

const times = (count, make) => Array.from({ length: count }, make);
const VARYING = 'same on all 3, apart from what varies from run to run';

describe('headline', () => {
  test.each([
    ['aaa', undefined, 'same on all 3'],
    ['abb', undefined, 'changes at 5.2'],
    ['aab', undefined, 'changes at 5.3'],
    ['aba', undefined, 'changes at 5.2 and 5.3'],
    ['aaab', ['all', 'dash'], 'differs on dash'],
    ['abba', ['dash', 'all'], 'changes at 5.2'],
    ['abbc', ['all', 'dash'], 'changes at 5.2; differs on dash'],
    ['aba', ['5.3', '5.1', '5.1'], 'same on both'],
    ['a', ['5.1'], 'ran on bash 5.1 alone'],
  ])('%s on %s: %s', async (outputs, ids, headline) => {
    const respond = (id) => outputs[shells.findIndex((shell) => shell.id === id)];
    expect((await compare(respond, { shells: ids })).headline).toBe(headline);
  });
});

test('names a shell that is not installed', async () => {
  await expect(compare(() => '', { shells: ['3.2'] })).rejects.toThrow(/"3.2" is not installed.*shells add/);
});

test('streams its progress, and runs each shell once when they agree', async () => {
  const updates = [];
  const onUpdate = ({ headline, runs }) => updates.push(`${runs.length}: ${headline}`);
  await compare((_, call) => (call < 3 ? 'a' : expect.unreachable()), { onUpdate });
  expect(updates).toEqual([
    '0: running on bash 5.1',
    '1: running on bash 5.2',
    '2: running on bash 5.3',
    '3: same on all 3',
  ]);
});

test.each([
  [1, 'stopped after 1 of 3'],
  [4, 'stopped before the difference was checked'],
])('gives no verdict when run %i is stopped', async (last, headline) => {
  const comparison = await compare((id, call) => (call === last ? { outcome: 'stopped' } : id));
  expect(comparison).toMatchObject({ verdict: 'stopped', headline });
});

test.each([
  ['the exit code', (id) => ({ exitCode: id === '5.3' ? 2 : 1 })],
  ['the stream', (id) => (id === '5.3' ? { stderr: 'a' } : { stdout: 'a' })],
  ['bytes that are not text', (id) => ({ stdout: [id === '5.3' ? 0xfe : 0xff] })],
  ['a timeout', (id) => (id === '5.3' ? { outcome: 'timeout', exitCode: 137 } : { exitCode: 137 })],
])('%s alone is a difference', async (_, respond) => {
  expect((await compare(respond)).headline).toBe('changes at 5.3');
});

test('does not call runs the same when none of them finished', async () => {
  const comparison = await compare((_, call) => ({ outcome: 'timeout', stdout: 'y\n'.repeat(9 - call) }));
  expect(comparison).toMatchObject({ verdict: 'unfinished', headline: 'timed out on all 3' });
});

test("ignores a shell's own path in a message, and no other path", async () => {
  const own = await compare((id) => ({ stderr: `/opt/${id}/bin/bash: line 1: x: command not found\n` }));
  expect(own.headline).toBe('same on all 3');
  const other = await compare((id) => ({ stderr: `/opt/${id}/bin/bashful: line 1: no\n` }));
  expect(other.verdict).toBe('different');
  const alike = await compare(() => ({ stderr: 'bash: no\n' }));
  expect(formatLines(alike.groups[0].stderr)).toBe('  bash: no');
});

describe('output that varies from run to run', () => {
  test('a slow clock is not blamed on a version, whenever it ticks', async () => {
    for (let period = 1; period <= 8; period++) {
      for (let phase = 0; phase < period; phase++) {
        const now = (moment) => 98 + Math.floor((moment + phase) / period);
        const { verdict } = await compare((_, call) => ({
          stdout: `${now(2 * call)}\n${now(2 * call + 1)}\n`,
          durationMs: 60_000,
        }));
        expect(verdict, `period ${period}, phase ${phase}`).toBe('same');
      }
    }
  });

  const noises = {
    'a number': (random) => `${random(32768)}\n`,
    'a die': (random) => `rolled ${random(6) + 1}\n`,
    'a name': (random) => `/tmp/tmp.${times(10, () => 'abcXYZ012'[random(9)]).join('')}\n`,
    'a padded column': (random) => `  PID CMD\n${String(random(2000)).padStart(5)} bash\n`,
    'many coin tosses': (random) => times(100, () => `${random(2) ? 'heads' : 'tails'}\n`).join(''),
    'a hex dump': (random) =>
      times(96, () => random(256).toString(16).padStart(3))
        .join('')
        .concat('\n'),
    'a varying number of lines': (random) => times(random(20), (_, line) => `line ${line}\n`).join(''),
    'lines in any order': (random) => {
      const words = ['ant', 'bee', 'cat', 'dog', 'eel', 'fox'];
      return times(6, () => `${words.splice(random(words.length), 1)}\n`).join('');
    },
  };

  test.each(Object.entries(noises))('%s is no difference, and hides none', async (_, noise) => {
    for (let seed = 1; seed <= 10; seed++) {
      const random = seededRandom(seed);
      expect((await compare(() => noise(random))).verdict).toBe('same');
      const mixed = await compare(
        (id) => `${noise(random)}${id === '5.1' ? 'old' : 'new'}\n${noise(random)}`,
      );
      expect(mixed.headline).toBe('changes at 5.2');
    }
  });

  test('the diff shows a real change and only marks the noise', async () => {
    const comparison = await compare(
      (id, call) => `pid ${call}0\n${id === '5.1' ? 'old' : 'new'} at ${call}\n`,
    );
    expect(formatLines(comparison.groups[1].changes.stdout).split('\n')).toEqual([
      '  pid 10  ‹varies›',
      '- old at 0  ‹varies›',
      '+ new at 1  ‹varies›',
    ]);
  });

  test('a value that is random on one version and missing on another is a difference', async () => {
    const comparison = await compare((id, call) => `now: ${id === '5.3' ? call : ''}\n`);
    expect(comparison.headline).toBe('changes at 5.3');
    expect(comparison.groups[1].changes.stdout.map((line) => line.kind)).toEqual(['removed', 'added']);
  });

  test('an exit code can vary too', async () => {
    const comparison = await compare((_, call) => ({ exitCode: call % 2 }));
    expect(comparison).toMatchObject({ headline: VARYING, groups: [{ status: 'exit 0 or exit 1' }] });
  });

  test('megabytes of random bytes are called out and drawn in brief', async () => {
    const random = seededRandom(1);
    const comparison = await compare(() => ({ stdout: new Uint8Array(1_000_000).map(() => random(256)) }));
    expect(comparison.headline).toBe(VARYING);
    expect(formatComparison(comparison).length).toBeLessThan(50_000);
  });
});

test('formats for a terminal', async () => {
  const comparison = await compare((id) =>
    id === '5.1' ? 'a\nb\n' : { stdout: 'a\n', stderr: 'no b\n', exitCode: 1 },
  );
  expect(formatComparison(comparison)).toBe(`changes at 5.2

bash 5.1: exit 0
  stdout
    a
    b

bash 5.2, 5.3: exit 1, was exit 0  (against bash 5.1)
  stdout
    a
  - b
  stderr
  + no b
`);
});

test.each(['<img src=x>', 'a | b', 'a \\| b', '`a` ``b``', '```', '[a](b) *c* &amp;', '  indented', 'end\\'])(
  'in Markdown, %j stays text',
  async (text) => {
    const markdown = comparisonToMarkdown(await compare((id) => (id === '5.1' ? `${text}\n` : 'plain\n')));
    const tokens = new MarkdownIt({ html: true }).parse(markdown, {});
    const cells = tokens.filter((_, index) => tokens[index - 1]?.type === 'td_open');
    expect(cells).toHaveLength(8);
    expect(cells[2].children.filter(({ type }) => type !== 'code_inline' && type !== 'text')).toEqual([]);
    expect(cells[2].children.map(({ content }) => content).join('')).toBe(text);
    expect(tokens.at(-1)).toMatchObject({
      type: 'fence',
      content: expect.stringMatching(/^- .*\n\+ plain\n$/),
    });
  },
);
