import { defineConfig } from 'vite';
import { BUILD_TARGET } from '../../src/base/browsers.ts';
import { createNotices } from '../notices.ts';
import { V86_NODE_IMPORTS } from '../v86-imports.ts';

const notices = createNotices();

/** What the package offers to other people's pages: the API and the React element. */
export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  // Bundlers lose a worker file that belongs to a dependency, as Vite does when it pre-bundles one.
  // A worker that is inside the module works with all of them.
  resolve: { alias: [{ find: /\?worker$/, replacement: '?worker&inline' }] },
  plugins: [notices.emit()],
  worker: {
    format: 'es',
    plugins: notices.collect,
    rolldownOptions: { external: V86_NODE_IMPORTS, output: { codeSplitting: false } },
  },
  build: {
    outDir: 'dist/browser',
    target: BUILD_TARGET,
    reportCompressedSize: false,
    lib: { entry: { index: 'src/api/browser.ts', react: 'src/embed/react.ts' }, formats: ['es'] },
    rolldownOptions: {
      external: ['react'],
      output: { postBanner: ({ name }) => (name === 'react' ? "'use client';" : '') },
    },
  },
});
