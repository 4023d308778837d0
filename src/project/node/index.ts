export * from './mounts-folder.ts';
export * from './read-file.ts';
export * from './read-folder.ts';
