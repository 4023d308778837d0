import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { frontMatterImports } from '../../src/files/node/front-matter-plugin.ts';
import { PATIENT_TIERING } from '../../src/sandbox/node/tiering.ts';

const testFolders = '{src,images,library,content,scripts}';

/** Short files that take minutes. Vitest goes by length, and would leave one of them running alone at the end. */
const SLOWEST = /(\.shells|shipped\.\w+)\.test\.ts$/;

class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => Number(!SLOWEST.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export const testConfig = defineConfig({
  cacheDir: '.cache/vite',
  test: {
    projects: [
      {
        plugins: [frontMatterImports()],
        test: {
          name: 'unit',
          include: [`${testFolders}/**/*.test.{ts,tsx}`],
          exclude: ['**/*.{guest,shells,full}.test.ts'],
          testTimeout: 30_000,
        },
      },
      {
        // These start the real guest, or the built command.
        plugins: [frontMatterImports()],
        test: {
          name: 'guest',
          include: [`${testFolders}/**/*.{guest,shells}.test.ts`],
          execArgv: [PATIENT_TIERING],
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
      {
        // What is too slow for `npm test`.
        plugins: [frontMatterImports()],
        test: {
          name: 'full',
          include: [`${testFolders}/**/*.{full,shells}.test.ts`],
          env: { BASHLAB_TEST_FULL: '1' },
          testTimeout: 900_000,
          hookTimeout: 180_000,
        },
      },
    ],
    // An emulator fills a core, and two test files at once is what a small machine bears.
    maxWorkers: 2,
    sequence: { sequencer: SlowestFirst },
  },
});
