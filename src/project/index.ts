// Links and drafts are not exported here. They need large dependencies, so import them from their own files.
export * from './errors.ts';
export * from './project.ts';
export * from './run.ts';
