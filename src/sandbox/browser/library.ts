import type { FileTree } from '../types.ts';

const sources = import.meta.glob<string>(['../../../library/**/*.sh', '!**/tests/**'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

export const library: FileTree = Object.fromEntries(
  Object.entries(sources).map(([path, text]) => [path.replace('../../../library/', ''), text]),
);
