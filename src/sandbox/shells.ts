import type { Shell } from './types.ts';

export const DEFAULT_SHELL = '5.2';

/** Every bash that Bashlab knows of, oldest first, whether or not it is installed. */
export const BASH_VERSIONS = ['3.2', '4.0', '4.1', '4.2', '4.3', '4.4', '5.0', '5.1', '5.2', '5.3'] as const;

export type BashVersion = (typeof BASH_VERSIONS)[number];

export function isBash(shell: Shell): boolean {
  return shell.name === 'bash';
}

/** Orders bash by version, before the other shells, which keep their order. */
export function compareShells(a: Shell, b: Shell): number {
  if (isBash(a) && isBash(b)) return a.id.localeCompare(b.id, 'en', { numeric: true });
  return Number(isBash(b)) - Number(isBash(a));
}

/** Makes any bash print its version, such as `5.2.37`. */
export const ASK_BASH_VERSION = 'IFS=.; echo "${BASH_VERSINFO[*]:0:3}"';

export function idOfBash(version: string): string {
  return version.split('.').slice(0, 2).join('.');
}

/** Where each bash is in the guest, whichever is chosen. */
export function bashPath(id: string): string {
  return `/usr/local/bin/bash-${id}`;
}
