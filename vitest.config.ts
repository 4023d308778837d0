import { defineConfig } from 'vitest/config';

const testFolders = '{src,images,library,content,scripts}';

export default defineConfig({
  cacheDir: '.cache/vite',
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: [`${testFolders}/**/*.test.{ts,tsx}`],
          exclude: ['**/*.guest.test.ts'],
          testTimeout: 30_000,
        },
      },
      {
        // These start the real guest, or the built command.
        test: {
          name: 'guest',
          include: [`${testFolders}/**/*.guest.test.ts`],
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
    // An emulator fills a core, and two test files at once is what a small machine bears.
    maxWorkers: 2,
  },
});
