import { defineConfig, type Plugin } from 'vite';
import { createNotices } from './scripts/notices.ts';
import { V86_NODE_IMPORTS } from './scripts/v86-imports.ts';

const WORKER = "new Worker(new URL('./worker.ts', import.meta.url), ";

/**
 * Bundlers lose a worker file that belongs to a dependency, as Vite does when it pre-bundles one.
 * A worker that is inside the module works with all of them.
 */
function inlineWorker(): Plugin {
  return {
    name: 'inline-worker',
    enforce: 'pre',
    transform: {
      filter: { id: /src\/sandbox\/browser\/index\.ts$/ },
      handler(code) {
        if (!code.includes(WORKER)) this.error(`expected to find ${WORKER}`);
        return `import InlineWorker from './worker.ts?worker&inline';${code.replace(WORKER, 'new InlineWorker(')}`;
      },
    },
  };
}

const notices = createNotices();

/** What the package offers to other people's pages: the API and the React element. */
export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  plugins: [inlineWorker(), notices.emit()],
  worker: {
    format: 'es',
    plugins: notices.collect,
    rolldownOptions: { external: V86_NODE_IMPORTS, output: { codeSplitting: false } },
  },
  build: {
    outDir: 'dist/browser',
    reportCompressedSize: false,
    lib: { entry: { index: 'src/api/browser.ts', react: 'src/embed/react.ts' }, formats: ['es'] },
    rolldownOptions: {
      external: ['react'],
      output: { postBanner: ({ name }) => (name === 'react' ? "'use client';" : '') },
    },
  },
});
