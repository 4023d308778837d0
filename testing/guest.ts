import { afterAll, beforeAll } from 'vitest';
import { DEFAULT_SHELL, isBash, type Sandbox } from '../src/sandbox/index.ts';
import { createSandbox, listShells } from '../src/sandbox/node/index.ts';

export const installedBash = (await listShells()).filter(isBash).map((shell) => shell.id);

/**
 * Where a `*.shells.test.ts` file runs its cases: on the default bash in `npm test`, and on every other
 * installed one in `npm run test:full`.
 */
export const testedShells = process.env.BASHLAB_TEST_FULL
  ? installedBash.filter((id) => id !== DEFAULT_SHELL)
  : [DEFAULT_SHELL];

/** One real guest for the whole test file. */
export function useSandbox(): () => Sandbox {
  let sandbox: Sandbox;
  beforeAll(async () => {
    sandbox = await createSandbox();
  });
  afterAll(() => sandbox.close());
  return () => sandbox;
}

/**
 * Where a module of the library runs in the guest. One that is safe on the developer's machine runs there in
 * `npm test`, many times as fast, and meets the guest's bashes in `npm run test:full`.
 */
export function shellsForModule(runsNatively: boolean): string[] {
  if (!runsNatively) return testedShells;
  return process.env.BASHLAB_TEST_FULL ? installedBash : [];
}
