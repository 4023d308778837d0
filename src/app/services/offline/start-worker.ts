import { SERVICE_WORKER_PATH } from '../../../offline/site-cache.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { releasePath, setOffline } from './store.ts';

function unavailable(message: string): false {
  setOffline({ phase: 'unavailable', message });
  return false;
}

async function start(): Promise<boolean> {
  if (!releasePath) return unavailable('Only a built site can be kept, not the development server.');
  if (!isSecureContext) return unavailable('Browsers keep a site only over https, or on localhost.');
  try {
    const { serviceWorker } = navigator;
    // Offline this may fail, and the worker that is installed will do.
    await serviceWorker.register(new URL(SERVICE_WORKER_PATH, baseUrl)).catch((error: unknown) => {
      if (!serviceWorker.controller) throw error;
    });
    const { active } = await serviceWorker.ready;
    if (!serviceWorker.controller) active?.postMessage('claim');
    return true;
  } catch {
    return unavailable('This browser does not let Bashlab keep files. A private window may not.');
  }
}

let started: Promise<boolean> | undefined;

/** Resolves to whether there is one. By itself it fetches nothing, and keeps only what the page asks for. */
export function startServiceWorker(): Promise<boolean> {
  started ??= start();
  return started;
}
