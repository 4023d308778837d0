import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BEHAVIOURS } from './behaviours/index.ts';
import { FEATURES } from './features/index.ts';
import { BEHAVIOUR_PROBES, UNOBSERVABLE_BEHAVIOURS } from './fixtures/behaviour-probes.ts';
import { FEATURE_PROBES, UNOBSERVABLE } from './fixtures/probes.ts';
import { analyze } from './index.ts';
import { Lines } from './lines.ts';

const features = [...FEATURE_PROBES, ...UNOBSERVABLE];
const behaviours = [...BEHAVIOUR_PROBES, ...UNOBSERVABLE_BEHAVIOURS];
const ids = (items) => items.map(({ id }) => id);
const ofKind = (script, wanted) => analyze(script).findings.filter(({ kind }) => kind === wanted);

/** The text under each finding. */
function marked(script) {
  const lines = new Lines(script);
  return analyze(script).findings.map(({ line, column, endLine, endColumn }) =>
    script.slice(lines.startOf(line) + column - 1, lines.startOf(endLine) + endColumn - 1),
  );
}

describe('the catalogue', () => {
  test('has a script for each entry', () => {
    expect(ids(features).sort()).toEqual(ids(FEATURES).sort());
    expect(ids(behaviours).sort()).toEqual(ids(BEHAVIOURS).sort());
  });

  test.each(features)('finds $id', ({ id, script }) => {
    const { version } = FEATURES.find((feature) => feature.id === id);
    expect(analyze(script).minimumVersion).toBe(version);
    expect(ids(ofKind(script, 'feature'))).toContain(id);
    expect(ofKind(script, 'error')).toEqual([]);
  });

  test.each(behaviours)('notes $id without raising the minimum', ({ id, script }) => {
    const { version } = BEHAVIOURS.find((behaviour) => behaviour.id === id);
    expect(ids(ofKind(script, 'behaviour'))).toContain(id);
    expect(analyze(script).minimumVersion < version).toBe(true);
  });

  test.each([
    ['a function', (code) => `outer() {\n${code}\n}`],
    ['nested substitutions', (code) => `x="a \${y:-$(cat <(\n${code}\n))}"`],
    ['a here-document', (code) => `cat <<END\n$(\n${code}\n)\nEND`],
    ['backticks', (code) => `x=\`${code.replaceAll('\\', '\\\\')}\``],
    ['a string for eval', (code) => `eval '${code.replaceAll("'", "'\\''")}'`],
    ['arithmetic', (code) => `((1 + $(\n${code}\n)))`],
  ])('is found in %s', (_, wrap) => {
    const missed = features.filter(({ id, script }) => !ids(analyze(wrap(script)).findings).includes(id));
    expect(missed).toEqual([]);
  });

  test.each([
    ['a comment', (code) => code.replace(/^/gm, ': # ')],
    ['single quotes', (code) => `echo '${code.replaceAll("'", "'\\''")}'`],
    ['double quotes', (code) => `echo "${code.replace(/[$"\\]/g, '\\$&')}"`],
    ['a quoted here-document', (code) => `cat <<'END'\n${code}\nEND`],
  ])('is not found in %s', (_, wrap) => {
    expect([...features, ...behaviours].flatMap(({ script }) => analyze(wrap(script)).findings)).toEqual([]);
  });
});

test('marks the construct itself', () => {
  const script =
    'echo é😀 |& cat 2&>>f\ncase a in a) ;;& esac\n\tlocal -rn r\na[-1]=x\nx=`echo \\`mapfile\\``';
  expect(marked(script)).toEqual(['|&', '&>>', ';;&', '-rn', 'a[-1]', '`echo \\`mapfile\\``']);
});

test('says what is needed, and the portable way', () => {
  expect(analyze('\n  a |& b').findings).toEqual([
    {
      kind: 'feature',
      id: 'pipe-stderr',
      version: '4.0',
      line: 2,
      column: 5,
      endLine: 2,
      endColumn: 7,
      message: '`|&` needs bash 4.0.',
      suggestion: 'Write `2>&1 |`.',
    },
  ]);
});

describe('syntax', () => {
  test.each([
    ['a\nif b; then\n  c\n', 'if', 'Expected `fi` to close `if`.'],
    ['f() {\n  a\n', '{', 'Expected `}` to close brace group.'],
    ['echo "a\nb', '"a', 'Unterminated double quote.'],
    ['a\ndone', 'done', 'Unexpected token `done`.'],
    ['a &&\n', '&&', 'Expected command after `&&`.'],
    ['x=$(a; fi)', 'fi)', 'Unexpected token `fi`.'],
  ])('error in %j', (script, place, message) => {
    expect(analyze(script).findings).toMatchObject([{ kind: 'error', message }]);
    expect(marked(script)).toEqual([place]);
  });

  test.each(['echo ${a b}', 'echo ${}', 'echo ${a@Z}', 'cat <<END\na\n END', 'echo `fi`'])(
    'warning in %j',
    (script) => {
      expect(analyze(script).findings).toMatchObject([{ kind: 'warning' }]);
    },
  );

  test.each([
    ['case 1 in +([0-9])) ;; esac', ['error']],
    ['shopt -s extglob; rm !(a)', ['error']],
    ['#!/bin/bash\nf() {\n  shopt -s extglob\n  rm !(a)\n}', ['error']],
    ['. ./options\nrm !(a)', ['warning']],
    ['f() { rm !(a); }', ['warning']],
    ['shopt -s extglob\nf() { rm !(a); }', []],
    ['#!/bin/bash -O extglob\nrm !(a)', []],
    ["shopt -s extglob; eval 'rm !(a)'", []],
    ['!(false); [[ !(a) ]]; echo ${s##+(0)}', []],
  ])('an extended pattern in %j gives %j', (script, kinds) => {
    expect(analyze(script).findings.map(({ kind }) => kind)).toEqual(kinds);
  });

  test('an error that an alias may explain is a warning', () => {
    const { findings } = analyze('shopt -s expand_aliases\nalias begin={\nbegin a; }');
    expect(findings).toMatchObject([{ kind: 'warning' }]);
  });

  test('special parameters are no bad substitution', () => {
    expect(
      analyze(
        'echo ${#} ${!} ${##} ${#-} ${!#} ${#@} ${$} ${-} ${?} ${10} ${!a[@]} ${!a*} ${#*} ${_} ${!:-0}',
      ).findings,
    ).toEqual([]);
  });

  test('data after the last exit is not code', () => {
    expect(analyze('mapfile\nexit 0\n\x1f)\0 "${a@Q} fi')).toMatchObject({
      minimumVersion: '4.0',
      findings: [{ line: 1 }],
    });
  });
});

describe('any text', () => {
  test('gets findings that lie inside it', () => {
    const pieces = features.flatMap(({ script }) => script.split(/(?<=\W)/));
    const soup = fc.array(
      fc.constantFrom(...new Set(pieces), '\n', '`', '\\', '<<', '# bashlab: guarded 4\n'),
      { maxLength: 30 },
    );
    const property = fc.property(soup, (parts) => {
      const script = parts.join('');
      const lines = script.split('\n');
      for (const { line, column, endLine, endColumn } of analyze(script).findings) {
        expect(column).toBeGreaterThan(0);
        expect(endLine).toBeGreaterThanOrEqual(line);
        expect(endColumn).toBeLessThanOrEqual(lines[endLine - 1].length + 1);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test.each([
    ['lines', `${'echo "$a"\n'.repeat(20_000)}mapfile`],
    ['terms', `mapfile; ((${'1+'.repeat(20_000)}1)) && a`],
    ['levels', `mapfile\n${'if a; then\n'.repeat(20_000)}`],
  ])('of 20,000 %s is read', (_, script) => expect(analyze(script).minimumVersion).toBe('4.0'));
});
