import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { projectFromScript } from '../project/project.ts';
import { comparisonToAnswer } from './answer.ts';
import { bashes, compare } from './fixtures/made-up-runs.ts';
import { comparisonToMarkdown, describeNotRun, formatComparison, scopedSummary, toneOf } from './index.ts';

const NAMEREF = 'append() {\n  local -n list=$1\n}\n';

describe('versions that did not run', () => {
  test('are named with what the checker expects, apart from the result', async () => {
    const comparison = await compare(() => 'a', { script: NAMEREF });
    expect(comparison).toMatchObject({ verdict: 'same', headline: 'same on all 3' });
    expect(comparison.notRun[0]).toEqual({
      versions: ['3.2', '4.0', '4.1', '4.2'],
      reason: 'not-installed',
      expected: { kind: 'fails', version: '4.3', cause: expect.stringContaining('`local -n`'), line: 2 },
    });
    expect(comparison.notRun.flatMap(({ versions }) => versions)).toHaveLength(7);
    expect(scopedSummary(comparison)).toBe('same on all 3; not run on 3.2 to 5.0');
    expect(toneOf(comparison)).toBe('warning');

    const sentence =
      /not run on bash 3\.2 to 4\.2 \(not installed\); expected to fail before 4\.3: .*, line 2/;
    expect(comparisonToMarkdown(comparison)).toMatch(sentence);
    expect(formatComparison(comparison, { notRun: true })).toMatch(sentence);
  });

  test('an installed one is told from a missing one, and a change that no run could show is expected', async () => {
    const comparison = await compare(() => 'a', { script: 's=a-b; echo "${s/-/&}"', shells: ['5.2', '5.3'] });
    expect(describeNotRun(comparison)).toEqual([
      expect.stringMatching(
        /^not run on bash 3\.2 to 5\.0 \(not installed\); may differ, by a change in 5\.2: /,
      ),
      expect.stringMatching(/^not run on bash 5\.1 \(not chosen\); may differ, by a change in 5\.2: /),
    ]);
  });

  test('a sourced file counts, whatever its name', async () => {
    const files = { helpers: '\necho "${1,,}"\n' };
    const { notRun } = await compare(() => 'a', { script: 'source ./helpers\n', files });
    expect(notRun[0]).toMatchObject({
      versions: ['3.2'],
      expected: { version: '4.0', path: 'helpers', line: 2 },
    });
  });

  test.each([
    ['partial', ['5.1', '5.2', '5.3']],
    ['good', ['3.2', '5.3']],
  ])('"same" is drawn as %s on %j', async (tone, ids) => {
    expect(toneOf(await compare(() => 'a', { script: 'echo a' }, bashes(...ids)))).toBe(tone);
  });
});

test('"same" on a script that failed everywhere says that it failed', async () => {
  const comparison = await compare(() => ({ exitCode: 2 }), {}, bashes('3.2', '5.3'));
  expect(comparison).toMatchObject({
    headline: 'same on both',
    summary: 'same on both, and failed on each (exit 2)',
  });
  expect(toneOf(comparison)).toBe('warning');
});

describe("an error's wording", () => {
  const summaryOf = async (...results) => {
    const shells = bashes('5.1', '5.2', '5.3');
    return (await compare((id) => results[shells.findIndex((shell) => shell.id === id)])).summary;
  };
  const old = { stderr: 'main.sh: line 1: 1 +: syntax error: operand expected\n', exitCode: 1 };
  const reworded = { ...old, stderr: 'main.sh: line 1: 1 +: arithmetic syntax error: operand expected\n' };

  test('is set apart from a real change', async () => {
    expect(await summaryOf(old, old, reworded)).toBe("only an error's wording changes at 5.3");
    expect(await summaryOf('fine', old, reworded)).toBe(
      "changes at 5.2; only an error's wording changes at 5.3",
    );
  });

  test.each([
    ['another line', { ...old, stderr: old.stderr.replace('line 1', 'line 2') }],
    ['another error', { ...old, stderr: 'main.sh: line 1: x: unbound variable\n' }],
    ['a further error', { ...old, stderr: old.stderr + old.stderr }],
    ['another status', { ...reworded, exitCode: 2 }],
    ['other output', { ...reworded, stdout: 'more\n' }],
  ])('is not all that changed with %s', async (_, result) => {
    expect(await summaryOf(old, old, result)).toBe('changes at 5.3');
  });

  test("is never the script's own text on stderr", async () => {
    const warning = (count) => ({ stderr: `warning: found ${count} files here\n` });
    expect(await summaryOf(warning(1), warning(1), warning(2))).toBe('changes at 5.3');
  });
});

test('an answer holds the code, each output, what did not run and the link, all as text', async () => {
  const script = `${NAMEREF}# \`\`\`\n# <img src=x>\n`;
  const project = projectFromScript(script, { args: ['a b'], stdin: 'in\n' });
  const comparison = await compare((id) => (id === '5.1' ? '```\n<b>old' : { stderr: 'new\n' }), { script });
  const answer = comparisonToAnswer(comparison, project, 'https://site.example/#v1/(x)');

  const parser = new MarkdownIt({ html: true });
  const blocks = parser.parse(answer, {}).filter(({ type }) => type === 'fence');
  expect(blocks.map(({ content }) => content)).toEqual([
    script,
    "main.sh 'a b'\n",
    'in\n',
    expect.stringMatching(/^```\n<b>old\n‹.*newline.*›\n$/),
    'new\n',
  ]);
  const html = parser.render(answer);
  expect(html).not.toMatch(/<img|<b>/);
  expect(html).toContain('<li>not run on bash 3.2 to 4.2 (not installed); expected to fail before 4.3');
  expect(html).toContain('<a href="https://site.example/#v1/%28x%29">');
});
