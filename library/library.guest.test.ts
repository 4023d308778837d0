import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listShells } from '../src/sandbox/node/index.ts';
import type { Sandbox } from '../src/sandbox/types.ts';
import { modules, openGuest, runInGuest } from './tests/suite.ts';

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
