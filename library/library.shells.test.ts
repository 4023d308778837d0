import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Sandbox } from '../src/sandbox/types.ts';
import { shellsForModule } from '../testing/guest.ts';
import { modules, nativeModules, openGuest, runInGuest } from './tests/suite.ts';

let sandbox: Sandbox;

beforeAll(async () => {
  sandbox = await openGuest();
});
afterAll(() => sandbox.close());

const cases = modules.flatMap((module) =>
  shellsForModule(nativeModules.includes(module)).map((id) => [module, id]),
);

test.each(cases)('%s on bash %s', async (module, id) => {
  expect((await runInGuest(sandbox, id, module)).problems).toBe('');
});
