import { type Remote, wrap } from 'comlink';
import type { Service } from './worker.ts';

interface Connection {
  service: Remote<Service>;
  /** Rejects if the worker cannot load or dies. Its calls would never be answered. */
  lost: Promise<never>;
}

let connection: Connection | undefined;

function connect(): Connection {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const lost = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () => {
      worker.terminate();
      connection = undefined;
      reject(new Error('The script checker could not be loaded. It tries again at your next edit.'));
    });
  });
  return { service: wrap<Service>(worker), lost };
}

/** Asks the worker that parses scripts, and starts it if need be. */
export function ask<T>(question: (service: Remote<Service>) => Promise<T>): Promise<T> {
  connection ??= connect();
  return Promise.race([question(connection.service), connection.lost]);
}
