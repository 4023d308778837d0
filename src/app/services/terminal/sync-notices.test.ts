import { expect, test } from 'vitest';
import { projectFromScript } from '../../../project/project.ts';
import { useNotices } from '../notices/store.ts';
import { writeFiles } from '../workspace/files.ts';
import { getProject, openProject } from '../workspace/store.ts';
import { reportSyncEvents } from './sync-notices.ts';

const main = (content) => ({ path: 'main.sh', content });

test.each([
  ['takes back what the terminal did', 'theirs', [main('mine')]],
  ['keeps an edit made since', 'edited', [main('edited'), { path: 'main.sh.before', content: 'mine' }]],
])('Undo %s', (_, now, files) => {
  openProject(projectFromScript('theirs'), { kind: 'new' });
  reportSyncEvents([{ kind: 'replaced', before: main('mine'), after: main('theirs') }]);
  writeFiles(main(now));
  useNotices.getState().toasts.at(-1).actions[0].run();
  expect(getProject().files).toEqual(files);
});

test('one Undo brings back all that a command deleted, and overwrites nothing', () => {
  openProject(projectFromScript('new'), { kind: 'new' });
  const key = { path: 'key', content: 'k', mode: 0o600 };
  reportSyncEvents([main('old'), key].map((before) => ({ kind: 'removed', before })));
  const { message, actions } = useNotices.getState().toasts.at(-1);
  actions[0].run();
  expect(message).toBe('2 files were deleted in the terminal.');
  expect(getProject().files).toEqual([main('new'), { path: 'main.sh.before', content: 'old' }, key]);
});
