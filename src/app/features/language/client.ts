import { type Remote, wrap } from 'comlink';
import type { Service } from './worker.ts';

interface Connection {
  service: Remote<Service>;
  /** Each rejects a call that is under way. If the worker cannot load or dies, none would be answered. */
  waiting: Set<(error: Error) => void>;
}

let connection: Connection | undefined;

function connect(): Connection {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const waiting: Connection['waiting'] = new Set();
  worker.addEventListener('error', () => {
    worker.terminate();
    connection = undefined;
    const error = new Error('The script checker could not be loaded. It tries again at your next edit.');
    for (const reject of waiting) reject(error);
  });
  return { service: wrap<Service>(worker), waiting };
}

/** Asks the worker that parses scripts, and starts it if need be. */
export function ask<T>(question: (service: Remote<Service>) => Promise<T>): Promise<T> {
  connection ??= connect();
  const { service, waiting } = connection;
  return new Promise((resolve, reject) => {
    waiting.add(reject);
    question(service)
      .then(resolve, reject)
      .finally(() => waiting.delete(reject));
  });
}
