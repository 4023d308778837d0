import { describe, expect, test } from 'vitest';
import { modules, runNatively } from './tests/suite.ts';

// At native speed there is time for every hostile value and every name, where the guest gets a sample.
describe.skipIf(process.platform === 'win32')("the library on this machine's bash", () => {
  test.each(modules)('%s', (module) => {
    expect(runNatively('bash', module, 'plain').problems).toBe('');
  });
});
