import { join } from 'node:path';
import { build, type Plugin } from 'vite';
import { BUILD_TARGET } from '../../base/browsers.ts';

const ENTRIES = { 'embed.js': '../element/main.ts', 'embed-editor.js': '../editor/main.ts' };

type Script = keyof typeof ENTRIES;

const SCRIPTS = Object.keys(ENTRIES) as Script[];

/** A build of its own, so that it shares no chunk with the site and has no imports to fetch. */
export async function bundleEmbedScript(file: Script = 'embed.js', plugins: Plugin[] = []): Promise<string> {
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins,
    build: {
      write: false,
      target: BUILD_TARGET,
      lib: {
        entry: join(import.meta.dirname, ENTRIES[file]),
        formats: ['iife'],
        name: 'bashlab',
        fileName: () => file,
      },
      rolldownOptions: { output: { strict: true } },
    },
  });
  const [bundle] = [result].flat();
  if (!bundle || !('output' in bundle)) throw new Error(`${file} was not built`);
  // A classic script is read in the encoding of the page that loads it, unless it is plain ASCII.
  return bundle.output[0].code.replace(
    /[^\0-\x7f]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `plugins` are for the script's own build. */
export function embedScript(plugins: () => Plugin[]): Plugin {
  return {
    name: 'embed-script',
    async generateBundle() {
      for (const fileName of SCRIPTS) {
        this.emitFile({ type: 'asset', fileName, source: await bundleEmbedScript(fileName, plugins()) });
      }
    },
    configureServer(server) {
      for (const file of SCRIPTS) {
        server.middlewares.use(`/${file}`, (_request, response, next) => {
          bundleEmbedScript(file).then(
            (code) => response.setHeader('Content-Type', 'text/javascript').end(code),
            next,
          );
        });
      }
    },
  };
}
