import { expect, test } from 'vitest';
import { bundle, filesInMemory } from './index.ts';

function make(script, files = {}, searchPath = []) {
  return bundle({
    script,
    path: '/project/main.sh',
    files: filesInMemory(new Map(Object.entries(files))),
    searchPath,
  });
}

test('takes only what is imported, and nothing from strings, comments or here-documents', () => {
  const script = [
    'source std.sh; import "test"',
    '# import log',
    'echo "import log"',
    'cat <<E',
    'import log',
    'E',
  ];
  const { text, modules, warnings } = make(script.join('\n'));
  expect(modules).toContain('test');
  expect(text).not.toContain('log::info()');
  expect(text.endsWith(script.slice(1).join('\n'))).toBe(true);
  expect(warnings).toEqual([]);
});

test('leaves a script that does not use the library as it is', () => {
  expect(make('echo hi\n').text).toBe('echo hi\n');
});

test('keeps the shebang and the opening comment first', () => {
  expect(make('#!/bin/bash\n# Usage: x\n. std.sh\n').text).toMatch(/^#!\/bin\/bash\n# Usage: x\n\n/);
});

test('looks beside the importer, then in STD_PATH, and names no folder of this machine', () => {
  const files = { '/project/a.sh': 'import b', '/opt/secret/a.sh': '', '/opt/secret/b.sh': 'import ./a' };
  const { text, modules } = make('import a', files, ['/opt/secret']);
  expect(modules).toEqual(['a', 'b', 'a+']);
  expect(text).not.toMatch(/secret|\/project/);
});

test('names the line of a module that is not found', () => {
  expect(() => make('import a', { '/project/a.sh': '\nimport nope' })).toThrow(
    'a.sh: line 2: no module nope',
  );
});

test('warns of what it cannot follow', () => {
  expect(make('. std.sh\nimport "$plugin"\nsource ./settings.sh\nimport::list').warnings).toEqual([
    expect.stringMatching(/^main.sh: line 2: "\$plugin" is known only at run time/),
    expect.stringMatching(/^main.sh: line 3: .\/settings.sh is sourced/),
    expect.stringMatching(/^main.sh: line 4: import::list/),
  ]);
  expect(make('import db', { '/project/db.sh': 'log::namespace db' }).warnings).toEqual([
    expect.stringMatching(/^db.sh: line 1: .*namespace/),
  ]);
});

const minimal = (script) =>
  bundle({ script, path: '/main.sh', files: filesInMemory(new Map()), minimal: true });

test('a minimal bundle of one append is under 300 lines', () => {
  const { text, warnings } = minimal('source std.sh\nimport array\nlist=()\narray::append list a\n');
  expect(text.split('\n').length).toBeLessThan(300);
  expect(text).toContain('array::append()');
  expect(text).not.toContain('array::sort()');
  expect(warnings).toEqual([]);
});

test('a minimal bundle keeps what a string or a prefix names, and warns of a computed name', () => {
  const { text, warnings } = minimal(
    `source std.sh; import array log\ntrap 'array::pop x' EXIT\nlog::"$level" hi\neval "$code"`,
  );
  for (const name of ['array::pop', 'log::warn', 'log::info']) expect(text).toContain(`${name}()`);
  expect(warnings).toEqual([
    expect.stringMatching(/^main.sh: line 3: log::"\$level" is known only at run time/),
    expect.stringMatching(/^main.sh: line 4: what eval runs/),
  ]);
});
