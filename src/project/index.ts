// The light part. Links, archives and reading scripts bring libraries with them, so they are imported by file.
export * from './bytes.ts';
export * from './errors.ts';
export * from './paths.ts';
export * from './project.ts';
