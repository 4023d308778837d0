// The light part. Links and drafts bring libraries with them, so they are imported by file.
export * from './errors.ts';
export * from './project.ts';
export * from './run.ts';
