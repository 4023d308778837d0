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
