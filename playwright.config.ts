import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './scripts/browsers.ts';
import { PATIENT_TIERING } from './src/sandbox/node/tiering.ts';
import { NO_ARCHIVE } from './testing/cli.ts';

const port = Number(process.env.BASHLAB_TEST_PORT ?? 4390);
const baseURL = `http://127.0.0.1:${port}/`;

/** What `npm run test:full` runs: whole files, and single tests with this tag. */
const SLOW = /\.full\.spec\.ts|@slow/;

export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    launchOptions: chromiumLaunchOptions([`--js-flags=${PATIENT_TIERING}`]),
    serviceWorkers: 'block',
  },
  projects: [
    { name: 'chromium', grepInvert: SLOW },
    { name: 'full', grep: SLOW },
  ],
  webServer: {
    command: `node dist/cli/main.js serve --port ${port}`,
    url: baseURL,
    // Shells that the developer has added must not change what the tests see.
    env: { BASHLAB_HOME: '.cache/no-added-shells', DEBIAN_ARCHIVE: NO_ARCHIVE },
  },
});
