export { createSandbox, listShells } from '../sandbox/browser/index.ts';
export * from './shared.ts';
