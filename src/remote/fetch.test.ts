import { beforeEach, describe, expect, test, vi } from 'vitest';
import { GitHubStandIn } from '../../testing/github.ts';
import { MB, toBytes } from '../base/bytes.ts';
import { writeZip } from '../files/write-zip.ts';
import { fetchAddress, fetchFolder } from './fetch.ts';

const REPO = 'https://github.com/ada/tool';
const FILES = {
  tool: { content: 'echo tool\n', executable: true },
  'lib/a #1.sh': { content: '#!/bin/sh\n', executable: false },
  'lib/latest': { symlink: 'a #1.sh' },
  'library.bin': new Uint8Array([0, 255]),
};
const plain = (content, executable = false) => ({ content: toBytes(content), executable });
const LIB = { 'a #1.sh': plain('#!/bin/sh\n'), latest: { symlink: 'a #1.sh' } };

let github: GitHubStandIn;
let commit: string;
const asked = (host: string) => github.requests.filter((url) => new URL(url).host.includes(host));

beforeEach(() => {
  github = new GitHubStandIn();
  commit = github.push('ada/tool', FILES, { submodules: ['vendor'] });
  const standIn = github;
  vi.stubGlobal('fetch', async (url, { headers, signal }) => {
    expect(headers).toBeUndefined();
    signal.throwIfAborted();
    return standIn.answer(String(url)) ?? Promise.reject(new TypeError('Failed to fetch'));
  });
});

describe('a repository', () => {
  test('comes with its modes and links, pinned, for two of the hour’s requests', async () => {
    const onProgress = vi.fn();
    expect(await fetchAddress(REPO, { onProgress })).toEqual({
      name: 'tool',
      pinnedUrl: `${REPO}/tree/${commit}`,
      notes: ['Submodules are left out: vendor.'],
      tree: {
        tool: plain('echo tool\n', true),
        'lib/a #1.sh': LIB['a #1.sh'],
        'lib/latest': LIB.latest,
        'library.bin': plain(FILES['library.bin']),
      },
    });
    expect(asked('api.')).toHaveLength(2);
    expect(onProgress).toHaveBeenLastCalledWith({ loadedBytes: 29, totalBytes: 29 });
  });

  test('stays the same at its pinned address, which costs one request', async () => {
    github.push('ada/tool', { 'lib/new': '' });
    expect((await fetchAddress(`${REPO}/tree/${commit}/lib`)).tree).toEqual(LIB);
    expect(asked('api.')).toHaveLength(1);
  });

  test('may have a branch with slashes', async () => {
    const other = github.push('ada/tool', { 'lib/b': 'b' }, { branch: 'fix/it/now' });
    expect(await fetchAddress(`${REPO}/tree/fix/it/now/lib`)).toMatchObject({
      pinnedUrl: `${REPO}/tree/${other}/lib`,
      tree: { b: plain('b') },
    });
  });

  test('with a listing that is cut off is refused, though a folder in it opens', async () => {
    github.maxEntries = 5;
    await expect(fetchAddress(REPO)).rejects.toThrow('GitHub cut off its listing of ada/tool,');
    expect(asked('raw.')).toEqual([]);
    expect((await fetchAddress(`${REPO}/tree/main/lib`)).tree).toEqual(LIB);
  });

  test('past a limit is refused before any file is fetched', async () => {
    github.push('ada/tool', { big: new Uint8Array(51 * MB) });
    await expect(fetchAddress(REPO)).rejects.toThrow('ada/tool holds 51 MB, more than the limit of 50 MB');
    github.push(
      'ada/tool',
      Object.fromEntries(Array.from({ length: 5001 }, (_, index) => [`f${index}`, ''])),
    );
    await expect(fetchAddress(REPO)).rejects.toThrow('has 5,001 files, more than the limit of 5,000');
    expect(asked('raw.')).toEqual([]);
  });

  test('stops at the first file that fails', async () => {
    github.push(
      'ada/tool',
      Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`f${index}`, 'x'])),
    );
    github.intercept = (url) => (url.endsWith('/f7') ? new Response('', { status: 500 }) : undefined);
    await expect(fetchAddress(REPO)).rejects.toThrow(
      'Could not download f7 of ada/tool: the server answered 500.',
    );
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(asked('raw.').length).toBeLessThan(30);
  });

  test('names the files that are only pointers', async () => {
    github.push('ada/tool', { 'a.iso': 'version https://git-lfs.github.com/spec/v1\n' });
    expect((await fetchAddress(REPO)).notes).toEqual(['Files in Git LFS came as pointers: a.iso.']);
  });

  test.each([
    ['https://github.com/ada/secret/tree/a/b/c', 'ada/secret is private, or does not exist.'],
    [`https://github.com/ada/secret/tree/${'0'.repeat(40)}`, 'ada/secret is private, or does not exist.'],
    [`${REPO}/tree/nope/lib`, 'ada/tool has no branch, tag or commit "nope".'],
    [`${REPO}/tree/${'0'.repeat(40)}`, 'ada/tool has no branch, tag or commit "0000'],
    [`${REPO}/tree/main/li`, 'ada/tool has no file or folder "li" at commit '],
  ])('%s: %s', async (url, message) => {
    await expect(fetchAddress(url)).rejects.toThrow(message);
  });

  test.each([
    [409, {}, 'ada/tool is empty.'],
    [451, {}, 'it is blocked for legal reasons.'],
    [403, { 'x-ratelimit-remaining': '12' }, 'the server answered 403.'],
    [429, { 'retry-after': '30' }, 'Try again in a minute.'],
    [200, {}, 'the answer of api.github.com was not understood.'],
  ])('an answer of %i with %j is named', async (status, headers, message) => {
    github.intercept = () => new Response('<html>', { status, headers });
    await expect(fetchAddress(REPO)).rejects.toThrow(message);
  });
});

describe('past the rate limit', () => {
  test('the wait is named, and the mirror is not contacted unless the user agrees', async () => {
    github.apiRequestsLeft = 0;
    for (const mayUseMirror of [undefined, async () => false]) {
      await expect(fetchAddress(REPO, { mayUseMirror })).rejects.toThrow(
        /rate limit.*Try again in 25 minutes\./,
      );
    }
    expect(asked('jsdelivr')).toEqual([]);
  });

  test('the mirror gives a folder, and says what it cannot', async () => {
    github.apiRequestsLeft = 0;
    const { tree, pinnedUrl, notes } = await fetchAddress(`${REPO}/tree/main/lib`, {
      mayUseMirror: async () => true,
    });
    expect(tree['a #1.sh']).toEqual(plain('#!/bin/sh\n', true));
    expect(pinnedUrl).toBeUndefined();
    expect(notes.join(' ')).toMatch(/neither modes nor links.*12 hours old/);
  });

  test('of the raw host, the mirror gives the commit that was pinned', async () => {
    github.intercept = (url) => (url.includes('//raw.') ? new Response('', { status: 429 }) : undefined);
    expect(await fetchAddress(`${REPO}/blob/main/tool`, { mayUseMirror: async () => true })).toEqual({
      name: 'tool',
      bytes: toBytes('echo tool\n'),
      pinnedUrl: `${REPO}/tree/${commit}/tool`,
      notes: [],
    });
  });

  test('a file still opens, with no pin', async () => {
    github.apiRequestsLeft = 0;
    expect(await fetchAddress(`${REPO}/blob/main/tool`)).toEqual({
      name: 'tool',
      bytes: toBytes('echo tool\n'),
      notes: [expect.stringContaining('its commit is not known')],
    });
  });
});

describe('a gist', () => {
  test('comes whole, though the API cuts a long file and garbles a binary one', async () => {
    github.maxGistFileBytes = 12;
    const files = { 'a.sh': '#!/bin/sh\n', 'b.bin': new Uint8Array([255]), long: 'x'.repeat(13) };
    const revision = github.pushGist('0a1b', files, 'Three files');
    const fetched = await fetchAddress('https://gist.github.com/ada/0a1b');
    expect(fetched).toMatchObject({
      description: 'Three files',
      pinnedUrl: `https://gist.github.com/0a1b/${revision}`,
      tree: { 'a.sh': plain(files['a.sh'], true), 'b.bin': plain(files['b.bin']), long: plain(files.long) },
    });
    expect(asked('gist.')).toHaveLength(2);
    github.pushGist('0a1b', { 'a.sh': 'changed' });
    expect(await fetchAddress(fetched.pinnedUrl)).toEqual(fetched);
  });

  test('that is missing or cut off is named', async () => {
    await expect(fetchAddress('https://gist.github.com/ada/0a1b')).rejects.toThrow('There is no gist 0a1b.');
    github.pushGist(
      '0a1b',
      Object.fromEntries(Array.from({ length: 301 }, (_, index) => [`f${index}`, 'x'])),
    );
    await expect(fetchAddress('https://gist.github.com/ada/0a1b')).rejects.toThrow('more than 300 files');
  });
});

test('a mount takes a file of a repository as a folder of one, and unpacks an archive there', async () => {
  github.push('ada/tool', { 'one.sh': 'one', 'kit.zip': writeZip({ 'two.sh': 'two' }, 'kit') });
  expect((await fetchFolder(`${REPO}/blob/main/one.sh`)).tree).toEqual({ 'one.sh': plain('one') });
  expect((await fetchFolder(`${REPO}/blob/main/kit.zip`)).tree).toEqual({ 'two.sh': plain('two') });
});

test('any other address gives its file, but not a web page', async () => {
  github.intercept = (url) => new Response(url.endsWith('.html') ? '<!DOCTYPE html>' : 'true');
  expect(await fetchAddress('https://a.invalid/my%20tool?x=1')).toEqual({
    name: 'my tool',
    bytes: toBytes('true'),
    notes: [],
  });
  expect((await fetchAddress('https://a.invalid/')).name).toBe('main.sh');
  await expect(fetchAddress('https://a.invalid/a.html')).rejects.toThrow('a web page, not a script');
});
