import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listShells } from '../src/sandbox/node/index.ts';
import type { Sandbox } from '../src/sandbox/types.ts';
import { modules, openGuest, runInGuest, runNatively } from './tests/suite.ts';

const bashes = (await listShells()).filter(({ name }) => name === 'bash');
let sandbox: Sandbox;

beforeAll(async () => {
  sandbox = await openGuest();
});
afterAll(() => sandbox.close());

describe.each(bashes)('the library on bash $version', ({ id }) => {
  test.each(modules)('%s', async (module) => {
    expect((await runInGuest(sandbox, id, module)).problems).toBe('');
  });
});

// At native speed there is time for every hostile value and every name, where the guest gets a sample.
describe.skipIf(process.platform === 'win32')("the library on this machine's bash", () => {
  test.each(modules)('%s', (module) => {
    expect(runNatively('bash', module, 'plain').problems).toBe('');
  });
});
