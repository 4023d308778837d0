import { expect, test } from 'vitest';
import { mirrorIn } from './host.ts';

const DEBIAN_SOURCES = `Types: deb
URIs: http://mirror.test/debian
Suites: bookworm bookworm-updates
Components: main
Signed-By: /usr/share/keyrings/debian-archive-keyring.gpg`;

/** In the shapes that Tailscale, Yarn, nginx and Docker give theirs. */
const VENDORS = [
  'deb [signed-by=/usr/share/keyrings/vendor-archive-keyring.gpg] https://vendor.test/stable/debian bookworm main',
  'deb https://vendor.test/stable/debian bookworm main',
  'deb https://vendor.test/debian/ stable main',
  'deb http://vendor.test/packages/debian bookworm nginx',
  'deb [arch=amd64] https://vendor.test/linux/debian bookworm stable',
  'URIs: https://vendor.test/debian\nSuites: bookworm\nComponents: main\nSigned-By: /etc/apt/keyrings/vendor.asc',
];

test.each([
  ['deb [arch=amd64] http://a.test/debian bookworm main', 'http://a.test/debian'],
  ['# deb http://old.test/debian bookworm main\ndeb http://b.test/repo trixie main', 'http://b.test/repo'],
  [
    'URIs: http://s.test/debian-security\nSuites: trixie-security\n\nURIs: http://c.test/debian\n# x\nSuites: trixie trixie-updates',
    'http://c.test/debian',
  ],
  [
    'deb http://vendor.test/linux/debian bookworm stable\ndeb http://d.test/debian/ stable main',
    'http://d.test/debian/',
  ],
  ['deb http://vendor.test/deb stable main\ndeb http://u.test/ubuntu noble main', undefined],
  ['Enabled: no\nURIs: http://e.test/debian\nSuites: trixie', undefined],
])('finds the mirror in apt sources %#', (sources, mirror) => {
  expect(mirrorIn(sources)).toBe(mirror);
});

test.each(VENDORS)("a vendor's source is not a mirror: %s", (vendor) => {
  expect(mirrorIn(`${vendor}\n\n${DEBIAN_SOURCES}`)).toBe('http://mirror.test/debian');
  expect(mirrorIn('', `${vendor}\n\n${DEBIAN_SOURCES}`)).toBe('http://mirror.test/debian');
  expect(mirrorIn('deb http://plain.test/repo trixie main', vendor)).toBe('http://plain.test/repo');
  expect(mirrorIn('deb http://u.test/ubuntu noble main', vendor)).toBeUndefined();
});
