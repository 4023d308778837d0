import { afterAll, beforeAll } from 'vitest';
import { isBash, type Sandbox } from '../src/sandbox/index.ts';
import { createSandbox, listShells } from '../src/sandbox/node/index.ts';

export const installedBash = (await listShells()).filter(isBash).map((shell) => shell.id);

/** One real guest for the whole test file. */
export function useSandbox(): () => Sandbox {
  let sandbox: Sandbox;
  beforeAll(async () => {
    sandbox = await createSandbox();
  });
  afterAll(() => sandbox.close());
  return () => sandbox;
}
