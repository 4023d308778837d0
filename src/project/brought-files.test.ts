import { expect, test } from 'vitest';
import { chooseEntry, isSourcedBy, shellFor } from './brought-files.ts';

const files = (texts) => Object.entries(texts).map(([path, content]) => ({ path, content }));

test.each([
  ['a.sh', '#!/bin/bash\n', '5.2'],
  ['a.zsh', '#!/usr/bin/env -S bash -eu\n', '5.2'],
  ['a', '#! /bin/sh -e\n', 'dash'],
  ['a', '#!/usr/bin/env zsh\n', 'zsh'],
  ['a', '#!/bin/busybox sh\n', 'ash'],
  ['a.ksh', 'print hi\n', 'mksh'],
  ['a.sh', 'echo no shebang means bash\n', '5.2'],
])('%s with %j runs on %s', (path, content, shell) => {
  expect(shellFor({ path, content })).toBe(shell);
});

test.each([
  [{ 'a-lib.sh': 'f() { :; }', 'run.sh': '#!/bin/bash\nf' }, 'run.sh'],
  [{ 'lib.sh': '#!/bin/bash\n', 'run.sh': '#!/bin/bash\nsource "${0%/*}/lib.sh"' }, 'run.sh'],
  [{ 'a.sh': '', 'main.sh': '' }, 'main.sh'],
  [{ 'b.sh': '', 'a.sh': '' }, 'b.sh'],
])('the entry of %j is %s', (texts, entry) => {
  expect(chooseEntry(files(texts)).path).toBe(entry);
});

test.each([
  ['. ./config.env', true],
  ['[ -f x ] && source "$(dirname "$0")/config.env"', true],
  ['if true; then . config.env; fi', true],
  ['cat config.env', false],
  ['# source config.env', false],
  ['cp . config.env', false],
  ['source old-config.env', false],
])('%j sources config.env: %s', (content, expected) => {
  expect(isSourcedBy('config.env', [{ path: 'main.sh', content }])).toBe(expected);
});
