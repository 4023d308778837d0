import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PROJECT_LIMIT } from '../files/limits.ts';
import { LinkError } from './errors.ts';
import { anyProject } from './fixtures/arbitraries.ts';
import { EVERY_FIELD, HELLO } from './fixtures/v1-links.ts';
import { fragmentOf, trimPunctuation } from './fragment.ts';
import { createLink, decodeLink, encodeFragment, linkLengthWarning } from './link.ts';
import { packJson } from './packed-link.ts';
import { checkStructure, projectFromScript } from './project.ts';

const seed = 5;
const hello = projectFromScript('echo "hello from $BASH_VERSION"\n', { shell: '5.2' });
const linkTo = (json) => `v1/${packJson(JSON.stringify(json))}`;
const oneFile = { files: [{ path: 'main.sh', text: '' }], shell: '5.2' };

function failureOf(link) {
  try {
    decodeLink(link);
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

describe('v1', () => {
  test('the frozen links open as they always did', () => {
    expect(decodeLink(HELLO)).toEqual(hello);
    expect(decodeLink(EVERY_FIELD)).toEqual({
      files: [
        { path: 'lib/größe.sh', content: 'size() { echo "${#1} 🐚"; }\r\n', executable: false },
        { path: 'run.sh', content: 'source lib/größe.sh\nsize "$1"\n', executable: true },
        { path: 'data.bin', content: new Uint8Array([0, 1, 254, 255]) },
      ],
      entry: 'run.sh',
      shell: '5.1',
      compare: ['5.1', '5.3', 'dash'],
      args: ['two words', ''],
      stdin: 'line\n',
      target: '3.2',
      mounts: [{ name: 'lib', url: 'https://example.org/lib.tar.gz' }, { name: 'local' }],
    });
  });

  test('any project comes back the same, from a URL that ends in no punctuation', () => {
    const roundTrip = fc.property(anyProject, (project) => {
      const link = createLink(project, 'https://example.org/lab/?a=1#old');
      expect(link).toMatch(/^https:\/\/example\.org\/lab\/\?a=1#v1\/[\w-]+0$/);
      expect(decodeLink(new URL(link).href)).toStrictEqual(project);
    });
    fc.assert(roundTrip, { seed, numRuns: 200 });
  });

  const encodeAll = (text) => text.replace(/./g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  test.each([
    ['a full stop', `#${EVERY_FIELD}.`],
    ['a bracket and more', `#${EVERY_FIELD}),`],
    ['an encoded bracket', `#${EVERY_FIELD}%3E`],
    ['Markdown emphasis', `#${EVERY_FIELD}_`],
    ['tracking added', `#${EVERY_FIELD}?utm_source=chat`],
    ['an encoded slash', `#${encodeURIComponent(EVERY_FIELD)}`],
    ['two encodings', `#${encodeURIComponent(encodeURIComponent(EVERY_FIELD))}`],
    ['every character encoded', `#${encodeAll(EVERY_FIELD)}`],
    ['encoded dashes', `#${EVERY_FIELD.replace(/[-_]/g, encodeAll)}`],
    ['an encoded #', `https://example.org/%23${encodeURIComponent(EVERY_FIELD)}`],
    ['wrapped lines', `#${EVERY_FIELD.replace(/.{72}/g, '$&%0D%0A%20')}`],
  ])('opens with %s', (_, link) => {
    expect(decodeLink(link)).toEqual(decodeLink(EVERY_FIELD));
  });

  test('cut at any place, it is called cut off', () => {
    for (let length = 'v1'.length; length < EVERY_FIELD.length - 1; length++) {
      for (const ending of ['', '…', '...']) {
        expect(failureOf(EVERY_FIELD.slice(0, length) + ending)?.problem).toBe('cut-off');
      }
    }
    expect(failureOf(EVERY_FIELD.slice(0, -40))?.message).toContain('40 of its characters are missing');
  });

  test('with any one character changed, it is called damaged', () => {
    // The last character before the final 0 has spare bits.
    for (let at = 'v1/'.length; at < EVERY_FIELD.length - 2; at++) {
      const changed =
        EVERY_FIELD.slice(0, at) + (EVERY_FIELD[at] === 'A' ? 'B' : 'A') + EVERY_FIELD.slice(at + 1);
      expect(failureOf(changed)?.problem).toBe('damaged');
    }
  });

  test.each([
    [{ ...oneFile, files: [{ path: '../x', text: '' }] }, '"../x" climbs out of its folder'],
    [{ ...oneFile, files: [{ path: '/etc/x', text: '' }] }, 'is an absolute path'],
    [{ ...oneFile, files: [{ path: 'a\x1b[2J', text: '' }] }, '"a\\u001b[2J" holds a control character'],
    [{ ...oneFile, files: [...oneFile.files, ...oneFile.files] }, 'appears twice'],
    [{ ...oneFile, files: [...oneFile.files, { path: 'main.sh/x', text: '' }] }, 'both a file and a folder'],
    [{ ...oneFile, files: [{ path: 'a', base64: '!' }] }, 'field "files.0'],
    [{ ...oneFile, files: [] }, 'entry file "main.sh" is not in the project'],
    [{ ...oneFile, shell: '<b>' }, 'field "shell"'],
    [{ ...oneFile, mounts: [{ name: '..' }] }, 'cannot be the name of a mount'],
    [{ ...oneFile, mounts: [{ name: 'a', url: 'file:///etc' }] }, 'needs an http or https address'],
    [null, 'does not hold a project'],
  ])('refuses %j', (json, reason) => {
    expect(failureOf(linkTo(json))).toMatchObject({
      problem: 'damaged',
      message: expect.stringContaining(reason),
    });
  });

  test('a later format is called newer', () => {
    expect(failureOf('#v3/anything')).toMatchObject({
      problem: 'newer',
      message: expect.stringContaining('v3'),
    });
  });

  test('the limits hold to the byte and the file, in both directions', () => {
    const full = projectFromScript('x'.repeat(PROJECT_LIMIT.bytes));
    expect(decodeLink(encodeFragment(full)).files[0].content).toHaveLength(PROJECT_LIMIT.bytes);
    expect(() => encodeFragment({ ...full, stdin: 'x' })).toThrow('limit of 5 MB');

    const tooLong = linkTo({ ...oneFile, stdin: 'x'.repeat(PROJECT_LIMIT.bytes + 1) });
    expect(failureOf(tooLong)).toMatchObject({
      problem: 'oversized',
      message: expect.stringContaining('5 MB'),
    });
    const files = (length) => Array.from({ length }, (_, index) => ({ path: `${index}`, text: '' }));
    expect(failureOf(linkTo({ ...oneFile, files: files(500) }))).toBeUndefined();
    expect(failureOf(linkTo({ ...oneFile, files: files(501) }))?.message).toContain('limit of 500 files');
  });

  test('unpacking stops at its bound, even when what follows would be a small project', () => {
    const bomb = packJson(' '.repeat(7 * PROJECT_LIMIT.bytes) + JSON.stringify(oneFile));
    expect(failureOf(`v1/${bomb}`)?.problem).toBe('oversized');
  });
});

describe('#code=', () => {
  test.each([
    ['#code=echo%20hi&shell=5.1', 'echo hi', '5.1'],
    ['#shell=dash&code=echo hi', 'echo hi', 'dash'],
    ['#code=a&&b 2>&1&shell=5.1).', 'a&&b 2>&1', '5.1'],
    ['#code=echo $((1+2)) 100% ${f%.*} %E9', 'echo $((1+2)) 100% ${f%.*} %E9', '5.2'],
    ['#code=ls%20.', 'ls .', '5.2'],
    ['#code=echo%20$(pwd))', 'echo $(pwd)', '5.2'],
    ["#code=echo '1)' $(pwd)", "echo '1)' $(pwd)", '5.2'],
    ['#code=echo%20hi).', 'echo hi', '5.2'],
    ['#code=case x in x) :;; esac; echo $(pwd)', 'case x in x) :;; esac; echo $(pwd)', '5.2'],
    ['#code=a%0D%0Ab # note', 'a\nb # note', '5.2'],
    [`#${encodeURIComponent('code=echo%20%2541&shell=5.3')}`, 'echo %41', '5.3'],
  ])('%s', (link, script, shell) => {
    expect(decodeLink(link)).toEqual(projectFromScript(script, { shell }));
  });

  test('takes the other settings', () => {
    const link =
      '#code=cat&arg=a%20b&arg=&stdin=x&compare=5.1,5.3&mount=https://example.org/my.zip?a=b&target=3.2';
    expect(decodeLink(link)).toMatchObject({
      args: ['a b', ''],
      stdin: 'x',
      compare: ['5.1', '5.3'],
      mounts: [{ name: 'my', url: 'https://example.org/my.zip?a=b' }],
      target: '3.2',
    });
  });

  test('any script comes back from encodeURIComponent', () => {
    const scripts = fc.string({ unit: fc.constantFrom(...'ab ()%&=#+.\n2é🐚') });
    const roundTrip = fc.property(scripts, (script) => {
      expect(decodeLink(`#code=${encodeURIComponent(script)}&shell=5.1`).files[0].content).toBe(script);
    });
    fc.assert(roundTrip, { seed, numRuns: 300 });
  });
});

test('whatever a fragment holds, the answer is a sound project or a LinkError', () => {
  const piece = fc.oneof(
    fc.constantFrom('v1/', 'v0', 'code=', '&shell=', '&mount=', '&target=', '%', '%25', '%F0', '#', HELLO),
    fc.string({ unit: 'binary', maxLength: 8 }),
  );
  const packed = fc
    .tuple(
      fc.constantFrom('files', 'entry', 'shell', 'args', 'mounts', 'target', '__proto__'),
      fc.jsonValue(),
    )
    .map(([field, value]) => linkTo({ ...oneFile, [field]: value }));
  const links = fc.oneof(
    fc.array(piece).map((pieces) => pieces.join('')),
    packed,
  );
  const sound = fc.property(links, (link) => {
    if (!failureOf(link)) checkStructure(decodeLink(link));
  });
  fc.assert(sound, { seed, numRuns: 1500 });
});

test('a named fragment loses its encoding and the punctuation after it', () => {
  expect(trimPunctuation(fragmentOf('https://example.org/#example%2Fnameref-append%29.'))).toBe(
    'example/nameref-append',
  );
});

test('a long link comes with a warning', () => {
  expect(linkLengthWarning('x'.repeat(2000))).toBeUndefined();
  expect(linkLengthWarning('x'.repeat(2001))).toContain('2,001 characters. Some chat');
  expect(linkLengthWarning('x'.repeat(3_000_000))).toContain('more than browsers open');
});
