import { GuestLoadError, SandboxUsageError } from '../errors.ts';
import { publicShells, readCatalog } from '../guest/catalog.ts';
import type { EmulatorWorker, SiteReader } from '../guest/platform.ts';
import { openSandbox } from '../sandbox.ts';
import type { Sandbox, SandboxOptions, Shell } from '../types.ts';
import { webSite } from './site.ts';
import BundledWorker from './worker.ts?worker';

function startWorker(): EmulatorWorker {
  const worker = new BundledWorker({ name: 'emulator' });
  return {
    post: (message) => worker.postMessage(message),
    listen: (listener) => worker.addEventListener('message', (event) => listener(event.data)),
    onCrash: (listener) =>
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        listener(event.message || 'its script could not be loaded');
      }),
    terminate: () => worker.terminate(),
  };
}

function siteAt(baseUrl: SandboxOptions['baseUrl']): SiteReader {
  if (baseUrl) return webSite(baseUrl);
  throw new SandboxUsageError('In a browser, pass { baseUrl }: the URL of the folder that holds guest/.');
}

export async function createSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  if (typeof WebAssembly === 'undefined') {
    throw new GuestLoadError(
      'This browser has no WebAssembly, or has it turned off, and Bashlab needs it to run Linux.',
    );
  }
  const readLibrary = async () => Object.fromEntries((await import('./library-sources.ts')).librarySources);
  return openSandbox({ site: siteAt(options.baseUrl), startWorker, readLibrary, warmsUp: true }, options);
}

/** The installed shells, without starting a machine. */
export async function listShells({ baseUrl }: Pick<SandboxOptions, 'baseUrl'> = {}): Promise<Shell[]> {
  return publicShells((await readCatalog(siteAt(baseUrl))).shells);
}
