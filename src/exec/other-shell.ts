import { toBytes, toText } from '../base/bytes.ts';
import { baseName, quotePath } from '../files/paths.ts';
import { asRegularFile } from '../files/tree.ts';
import type { FileTree } from '../files/types.ts';
import { isBash } from '../sandbox/shells.ts';
import type { Shell } from '../sandbox/types.ts';

const OTHER_SHELLS = ['sh', 'dash', 'ash', 'zsh', 'mksh'];

function interpreterOf(program: string, folder: FileTree): string | undefined {
  const path = program.replace(/^(\.\/)+/, '');
  const entry = program.includes('/') && Object.hasOwn(folder, path) ? folder[path] : undefined;
  const file = entry === undefined ? undefined : asRegularFile(entry);
  if (!file) return baseName(program);
  const start = toText(toBytes(file.content).subarray(0, 256));
  return /^#![ \t]*\S*\/(?:env[ \t]+(?:-\S+[ \t]+)*)?(\w+)/.exec(start)?.[1];
}

/** A suite that starts with `#!/bin/sh` would pass "on every bash" without having met one. */
export function warnOfOtherShell(
  [program = '']: readonly string[],
  folder: FileTree,
  shells: readonly Shell[],
): string[] {
  const interpreter = interpreterOf(program, folder) ?? '';
  if (!OTHER_SHELLS.includes(interpreter) || !shells.some(isBash)) return [];
  const actual = interpreter === 'sh' ? 'sh, which is dash' : interpreter;
  return [
    `${quotePath(program)} runs on ${actual}, whichever bash is under test. ` +
      'Only what it starts with bash is tested there. To test a script itself, run `bash FILE`.',
  ];
}
