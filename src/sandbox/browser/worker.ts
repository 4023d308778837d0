import './no-nested-worker.ts';
import { serveEmulator } from '../emulator/serve.ts';

serveEmulator({
  post: (message) => postMessage(message),
  listen: (listener) => addEventListener('message', (event) => listener(event.data)),
});

// A worker's unhandled rejections do not reach its owner, but errors do.
addEventListener('unhandledrejection', (event) => reportError(event.reason));
