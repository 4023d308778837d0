// The package's public surface, apart from `createSandbox`. Whatever is added here is for ever.
export { compareRuns } from '../sandbox/compare/compare-runs.ts';
export { formatComparison } from '../sandbox/compare/format.ts';
export type * from '../sandbox/compare/types.ts';
export { GuestLoadError, SandboxUsageError } from '../sandbox/errors.ts';
export type * from '../sandbox/types.ts';
