import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Sandbox } from '../src/sandbox/types.ts';
import { testedShells } from '../testing/guest.ts';
import { modules, openGuest, runInGuest } from './tests/suite.ts';

let sandbox: Sandbox;

beforeAll(async () => {
  sandbox = await openGuest();
});
afterAll(() => sandbox.close());

describe.each(testedShells)('the library on bash %s', (id) => {
  test.each(modules)('%s', async (module) => {
    expect((await runInGuest(sandbox, id, module)).problems).toBe('');
  });
});
