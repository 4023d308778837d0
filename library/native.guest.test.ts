import { describe, expect, test } from 'vitest';
import { nativeModules, runNatively } from './tests/suite.ts';

// At native speed there is time for every hostile value and every name, where the guest gets a sample.
describe.skipIf(process.platform === 'win32')("the library on this machine's bash", () => {
  test.each(nativeModules)('%s', (module) => {
    expect(runNatively('bash', module, 'plain').problems).toBe('');
    expect(runNatively('bash', module, 'hostile', 1).problems).toBe('');
  });
});
