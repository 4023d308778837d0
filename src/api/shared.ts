// The package's public surface, apart from `createSandbox`. Whatever is added here is for ever.
export { compareRuns } from '../compare/compare-runs.ts';
export { formatComparison } from '../compare/format.ts';
export type * from '../compare/types.ts';
export { type CheckOptions, checkScript } from '../compat/check-script.ts';
export type { FileReport, ScriptReport } from '../compat/report.ts';
export type { Finding, Unread } from '../compat/types.ts';
export { execCommand } from '../exec/exec-command.ts';
export { formatExecution } from '../exec/format.ts';
export { executionToJunit } from '../exec/junit.ts';
export type * from '../exec/types.ts';
export type * from '../files/types.ts';
export { GuestLoadError, SandboxUsageError } from '../sandbox/errors.ts';
export type * from '../sandbox/types.ts';
export { findParting, readTrace, traceRun } from '../trace/index.ts';
export type * from '../trace/types.ts';
