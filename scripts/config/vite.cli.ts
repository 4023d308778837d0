import { chmodSync, copyFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { createNotices } from '../notices.ts';

/** The command, the API for Node and the plugins, with every dependency bundled, so that the package installs nothing else. */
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
      input: {
        main: 'src/cli/main.ts',
        index: 'src/api/node.ts',
        worker: 'src/sandbox/node/worker.ts',
        'markdown-it': 'src/plugins/markdown-it.ts',
        remark: 'src/plugins/remark.ts',
        mkdocs: 'src/plugins/mkdocs.ts',
      },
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
    { name: 'mkdocs-hook', writeBundle: () => copyFileSync('src/plugins/mkdocs.py', 'dist/cli/mkdocs.py') },
  ],
});
