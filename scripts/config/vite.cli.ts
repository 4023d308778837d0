import { chmodSync } from 'node:fs';
import { defineConfig } from 'vite';
import { createNotices } from '../notices.ts';

/** The command and the API for Node, with every dependency bundled, so that the package installs nothing else. */
export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    reportCompressedSize: false,
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', index: 'src/api/node.ts', worker: 'src/sandbox/node/worker.ts' },
      output: {
        postBanner: ({ name }) => (name === 'main' ? '#!/usr/bin/env node' : ''),
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
      },
    },
  },
  plugins: [
    createNotices().emit(),
    { name: 'executable-command', writeBundle: () => chmodSync('dist/cli/main.js', 0o755) },
  ],
});
