import { type BirpcReturn, createBirpc } from 'birpc';
import type { Service } from './worker.ts';

let connection: BirpcReturn<Service> | undefined;

function connect(): BirpcReturn<Service> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const service = createBirpc<Service>(
    {},
    {
      post: (message) => worker.postMessage(message),
      on: (listener) => worker.addEventListener('message', ({ data }) => listener(data)),
      timeout: -1,
    },
  );
  worker.addEventListener('error', () => {
    worker.terminate();
    connection = undefined;
    // Rejects the calls that are under way, which would otherwise never be answered.
    service.$close(new Error('The script checker could not be loaded. It tries again at your next edit.'));
  });
  return service;
}

/** Asks the worker that parses scripts, and starts it if need be. */
export function ask<T>(question: (service: BirpcReturn<Service>) => Promise<T>): Promise<T> {
  connection ??= connect();
  return question(connection);
}
