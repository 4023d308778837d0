export * from './limits.ts';
export { findParting } from './read/parting.ts';
export { isInLibrary, readTrace } from './read/reader.ts';
export { traceRun } from './trace-run.ts';
export type * from './types.ts';
