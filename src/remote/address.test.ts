import { expect, test } from 'vitest';
import { completeUrl, formatName, parseGitHubUrl, toGitHubUrl } from './address.ts';
import { describeHosts, mountNameForUrl } from './hosts.ts';

const SHA = 'ab'.repeat(20);

test.each([
  ['https://github.com/ada/tool', 'ada/tool'],
  ['  http://www.github.com/ada/tool/?tab=readme-ov-file#usage ', 'ada/tool'],
  ['github.com/ada/import.sh.git', 'ada/import.sh'],
  ['git@github.com:ada/tool.git', 'ada/tool'],
  ['git clone ssh://git@github.com/ada/tool.git', 'ada/tool'],
  ['gh repo clone ada/tool', 'ada/tool'],
  ['ada/tool@v1.2/lib', 'ada/tool@v1.2/lib'],
  ['ada/tool/lib', 'ada/tool/lib'],
  ['https://github.com/ada/tool/tree/fix/x/lib', 'ada/tool@fix/x/lib'],
  ['https://github.com/ada/tool/blob/main/a%20b(1).sh?plain=1#L3-L9', 'ada/tool@main/a%20b%281%29.sh'],
  ['https://github.com/ada/tool/raw/refs/heads/main/a.sh', 'ada/tool@main/a.sh'],
  [`https://github.com/ada/tool/commit/${SHA}`, `ada/tool@${SHA}`],
  ['https://github.com/ada/tool/releases/tag/v2', 'ada/tool@v2'],
  ['https://github.com/ada/tool/archive/refs/tags/v2.tar.gz', 'ada/tool@v2'],
  ['https://codeload.github.com/ada/tool/zip/refs/heads/main', 'ada/tool@main'],
  ['https://api.github.com/repos/ada/tool/tarball', 'ada/tool'],
  ['https://gist.github.com/ada/0a1b#file-a-sh', '0a1b'],
  ['git@gist.github.com:0a1b.git', '0a1b'],
  [`https://gist.github.com/ada/0a1b/${SHA}`, `0a1b@${SHA}`],
  ['https://gist.github.com/ada/0a1b/revisions', '0a1b'],
])('%s is %s', (typed, name) => {
  const address = parseGitHubUrl(completeUrl(typed));
  expect(formatName(address)).toBe(name);
  expect(parseGitHubUrl(toGitHubUrl(address))).toEqual(address);
});

test.each([
  ['https://github.com/ada', 'names no repository'],
  ['https://github.com/ada/tool/issues/3', 'holds no files'],
  ['https://github.com/ada/tool/releases/download/v1/tool.sh', "does not let a page read a release's files"],
  ['https://github.com/ada/tool/tree/main/..%2F..%2Fother', 'climbs out'],
  ['https://gist.github.com/some-one', 'names no gist'],
  ['file:///etc/passwd', 'must start with https://'],
  ['', 'must start with https://'],
])('%s is refused: %s', (typed, reason) => {
  expect(() => parseGitHubUrl(completeUrl(typed))).toThrow(reason);
});

test.each([
  ['example.org/a.sh', 'example.org'],
  ['https://github.com.example.org/ada/tool', 'github.com.example.org'],
  ['https://github.com@example.org/ada/tool', 'example.org'],
  ['https://raw.githubusercontent.com/ada/tool/main/a.zip', 'raw.githubusercontent.com'],
  ['https://gist.github.com/ada/0a1b/raw/a.sh', 'gist.githubusercontent.com'],
])('%s is read as it is, from %s', (typed, host) => {
  expect(parseGitHubUrl(completeUrl(typed))).toBeUndefined();
  expect(describeHosts(completeUrl(typed))).toBe(host);
});

test.each([
  ['https://github.com/ada/tool.git', 'tool'],
  [`https://github.com/ada/tool/tree/${SHA}/lib?x`, 'tool'],
  ['https://github.com/ada/tool/blob/main/kit.tar.gz', 'kit'],
  ['https://gist.github.com/ada/0a1b', 'gist'],
  ['https://example.org/a/kit.zip?v=1', 'kit'],
])('%s is mounted as %s', (url, name) => {
  expect(mountNameForUrl(url)).toBe(name);
});
