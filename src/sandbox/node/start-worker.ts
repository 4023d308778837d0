import { Worker } from 'node:worker_threads';
import { messageOf } from '../../base/errors.ts';
import type { EmulatorWorker } from '../guest/platform.ts';

/** Flags of the main program, such as --input-type or a test runner's loader, are not meant for the worker. */
const OPTIONS = { execArgv: [] };

function spawnWorker(): Worker {
  const sibling = (name: string): URL => new URL(name, import.meta.url);
  if (!import.meta.url.endsWith('.ts')) return new Worker(sibling('worker.js'), OPTIONS);
  // Run from source, as the builder and the tests are, the worker needs a TypeScript loader of its own.
  const program = `import('tsx/esm/api').then((tsx) => {
    tsx.register();
    return import(${JSON.stringify(sibling('worker.ts'))});
  })`;
  return new Worker(program, { ...OPTIONS, eval: true });
}

export function startWorker(): EmulatorWorker {
  const worker = spawnWorker();
  return {
    post: (message) => worker.postMessage(message),
    listen: (listener) => worker.on('message', listener),
    onCrash(listener) {
      worker.on('error', (error) => listener(messageOf(error)));
      worker.on('exit', () => listener('its thread ended'));
    },
    terminate: () => void worker.terminate(),
  };
}
