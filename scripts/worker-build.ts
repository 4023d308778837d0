import type { UserConfig } from 'vite';

/** v86 imports these only where it finds itself in Node. */
const NODE_ONLY = ['crypto', 'fs', 'perf_hooks', /^node:/];

/** How the emulator's worker is built for a browser: as one file, which starts with one request. */
export const worker: UserConfig['worker'] = {
  format: 'es',
  rolldownOptions: { external: NODE_ONLY, output: { codeSplitting: false } },
};
