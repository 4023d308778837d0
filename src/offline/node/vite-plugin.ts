import { hash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'vite';
import { BUILD_TARGET } from '../../base/browsers.ts';
import { type FileSizes, RELEASE_META, type Release, SERVICE_WORKER_PATH } from '../site-cache.ts';

/** From public/. They are not named by their content, so the page fetches them anew for each release. */
const FIXED_NAMES = ['favicon.svg', 'badge.svg', 'app.webmanifest', 'icon-192.png', 'icon-512.png'];
/** The same, but hundreds of kilobytes that few visitors read. */
const LICENCES = 'guest/packages.html';

/** What a release needs of the guest's manifest. */
interface GuestFiles {
  files: FileSizes;
  startup: string[];
  extras?: string[];
}

function nameByContent(stem: string, content: string): string {
  return `assets/${stem}-${hash('sha256', content).slice(0, 16)}.json`;
}

function listFiles(publicDir: string, assets: FileSizes, manifest: GuestFiles | undefined): Release {
  const release: Release = { core: { ...assets }, onDemand: {}, extras: {} };
  for (const path of FIXED_NAMES.filter((name) => existsSync(join(publicDir, name)))) {
    release.core[path] = statSync(join(publicDir, path)).size;
  }
  if (manifest === undefined) return release;
  const { files, startup, extras = [] } = manifest;
  release.onDemand[LICENCES] = statSync(join(publicDir, LICENCES)).size;
  for (const [name, bytes] of Object.entries(files)) {
    const later = extras.includes(name) ? 'extras' : 'onDemand';
    release[startup.includes(name) ? 'core' : later][`guest/files/${name}`] = bytes;
  }
  return release;
}

/** Every visit starts with the manifest, and a machine needs only the sizes of the files that it starts from. */
function forPage({ files, extras: _, ...manifest }: GuestFiles): string {
  const sizes = Object.fromEntries(manifest.startup.map((name) => [name, files[name]]));
  return JSON.stringify({ ...manifest, files: sizes });
}

/** As a classic script, since not every browser takes a module for a service worker. */
async function bundleServiceWorker(plugins: Plugin[]): Promise<string> {
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins,
    build: {
      write: false,
      target: BUILD_TARGET,
      rolldownOptions: {
        input: join(import.meta.dirname, '../service-worker.ts'),
        output: { format: 'iife', entryFileNames: SERVICE_WORKER_PATH },
      },
    },
  });
  if (!('output' in result)) throw new Error(`${SERVICE_WORKER_PATH} was not built`);
  return result.output[0].code;
}

/** `plugins` are for the worker's own build. */
export function serviceWorker(plugins: () => Plugin[]): Plugin {
  return {
    name: 'service-worker',
    async generateBundle() {
      const source = await bundleServiceWorker(plugins());
      this.emitFile({ type: 'asset', fileName: SERVICE_WORKER_PATH, source });
    },
  };
}

/**
 * Makes index.html the only thing that says which release a visitor gets. The scripts name the guest's manifest
 * by its content, so they cannot meet another release's snapshot, and index.html names a list of all the files.
 * `documents` are what the build makes outside assets/ for the page to link to.
 */
export function release(documents: string[]): Plugin {
  const manifestFile = 'public/guest/manifest.json';
  const manifest: GuestFiles | undefined = existsSync(manifestFile)
    ? JSON.parse(readFileSync(manifestFile, 'utf8'))
    : undefined;
  const source = manifest && forPage(manifest);
  const manifestPath = source && nameByContent('guest', source);
  return {
    name: 'release',
    apply: 'build',
    enforce: 'post',
    config: () => ({ define: { 'import.meta.env.GUEST_MANIFEST': JSON.stringify(manifestPath) } }),
    buildStart() {
      if (manifestPath) this.emitFile({ type: 'asset', fileName: manifestPath, source });
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const page = bundle['index.html'];
        if (page?.type !== 'asset') return;
        const assets = Object.values(bundle)
          .filter(({ fileName }) => fileName.startsWith('assets/') || documents.includes(fileName))
          .map((file) => [file.fileName, Buffer.byteLength(file.type === 'asset' ? file.source : file.code)]);
        const list = JSON.stringify(
          listFiles(this.environment.config.publicDir, Object.fromEntries(assets), manifest),
        );
        const fileName = nameByContent('release', page.source + list);
        this.emitFile({ type: 'asset', fileName, source: list });
        const tag = `<meta name="${RELEASE_META}" content="${fileName}" />`;
        page.source = String(page.source).replace('</head>', `  ${tag}\n  </head>`);
      },
    },
  };
}
