import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { testConfig } from './scripts/config/vitest.ts';
import { createNotices, NOTICES_FILE } from './scripts/notices.ts';
import { trimMonaco } from './scripts/trim-monaco.ts';
import { V86_NODE_IMPORTS } from './scripts/v86-imports.ts';
import { BUILD_TARGET } from './src/base/browsers.ts';
import { embedScript } from './src/embed/node/vite-plugin.ts';
import { frontMatterImports } from './src/files/node/front-matter-plugin.ts';
import { release, serviceWorker } from './src/offline/node/vite-plugin.ts';
import { shippedWorkshops } from './src/workshop/node/vite-plugin.ts';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "frame-src 'self'",
  // Monaco and xterm write style elements as they draw.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "manifest-src 'self'",
  // Mounts and workshops can come from any URL that the visitor agrees to.
  "connect-src 'self' https: http:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A meta tag, so that the policy holds on any file host. The dev server needs inline scripts, and goes without. */
function contentSecurityPolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`;
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace('<!-- content security policy -->', tag),
  };
}

const notices = createNotices();

const siteConfig = defineConfig({
  base: './',
  cacheDir: '.cache/vite',
  plugins: [
    react(),
    trimMonaco(),
    shippedWorkshops(),
    frontMatterImports(),
    contentSecurityPolicy(),
    embedScript(notices.collect),
    serviceWorker(notices.collect),
    notices.emit(),
    release([NOTICES_FILE]),
  ],
  resolve: {
    alias: [
      // In a browser, monaco-vim would give a bundle with its own copy of part of Monaco.
      { find: /^monaco-vim$/, replacement: fileURLToPath(import.meta.resolve('monaco-vim')) },
      // It names Monaco's files by paths that Monaco no longer exports.
      { find: /^monaco-editor\/esm\/vs\/(.*)/, replacement: 'monaco-editor/$1.js' },
    ],
  },
  worker: { format: 'es', plugins: notices.collect, rolldownOptions: { external: V86_NODE_IMPORTS } },
  build: {
    outDir: 'dist/site',
    target: BUILD_TARGET,
    rolldownOptions: { input: ['index.html', 'embed.html'] },
    reportCompressedSize: false,
    // Monaco is one large chunk, loaded lazily.
    chunkSizeWarningLimit: 4000,
  },
});

// Vitest reads this file too, and needs none of the site's plugins.
export default defineConfig(({ mode }) => (mode === 'test' ? testConfig : siteConfig));
