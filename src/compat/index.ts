// This brings the parser with it. Code that loads at start-up imports versions.ts and types.ts by file.
export { analyze } from './analyze.ts';
export * from './groups.ts';
export type * from './types.ts';
export * from './versions.ts';
