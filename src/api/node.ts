export { createSandbox, listShells } from '../sandbox/node/index.ts';
export * from './shared.ts';
