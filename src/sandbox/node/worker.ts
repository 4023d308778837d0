import { parentPort } from 'node:worker_threads';
import { serveEmulator } from '../emulator/serve.ts';

serveEmulator({
  post: (message) => parentPort?.postMessage(message),
  listen: (listener) => parentPort?.on('message', listener),
});
