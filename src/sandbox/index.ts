// What every platform shares. `createSandbox` itself is in browser/index.ts and node/index.ts.
export * from './errors.ts';
export * from './explain.ts';
export * from './limits.ts';
export * from './paths.ts';
export * from './shells.ts';
export type * from './types.ts';
