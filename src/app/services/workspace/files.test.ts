import { expect, test } from 'vitest';
import { PROJECT_LIMIT } from '../../../files/limits.ts';
import { projectFromScript } from '../../../project/project.ts';
import { useNotices } from '../notices/store.ts';
import { deleteFile, writeFiles } from './files.ts';
import { getProject, openProject } from './store.ts';

const sized = (path, share) => ({ path, content: 'x'.repeat(PROJECT_LIMIT.bytes * share) });
const paths = () => getProject().files.map(({ path }) => path);
const lastToast = () => useNotices.getState().toasts.at(-1);

test('a deleted file comes back only if there is room for it', () => {
  openProject(projectFromScript('', { files: [sized('a', 0.75)] }), { kind: 'new' });
  deleteFile('a');
  const [undo] = lastToast().actions;
  writeFiles(sized('b', 0.75));
  undo.run();
  expect(paths()).toEqual(['main.sh', 'b']);
  expect(lastToast().message).toContain('larger than the limit');
});

test('files that do not fit together are all refused', () => {
  openProject(projectFromScript(''), { kind: 'new' });
  expect(writeFiles(sized('a', 0.75), sized('b', 0.75))).toBe(false);
  expect(paths()).toEqual(['main.sh']);
});

test('a project that is past the limit can shrink, but not grow', () => {
  openProject(projectFromScript('', { files: [sized('a', 1.5)] }), { kind: 'new' });
  expect(writeFiles(sized('a', 1.25))).toBe(true);
  expect(writeFiles(sized('a', 1.5))).toBe(false);
});
