export { writeChanges } from '../exec/node/write-changes.ts';
export { readWorkTree } from '../files/node/read-work-tree.ts';
export { createSandbox, listShells } from '../sandbox/node/index.ts';
export * from './shared.ts';
