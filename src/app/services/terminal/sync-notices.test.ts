import { expect, test } from 'vitest';
import { projectFromScript } from '../../../project/project.ts';
import { useNotices } from '../notices/store.ts';
import { writeFiles } from '../workspace/files.ts';
import { getProject, openProject } from '../workspace/store.ts';
import { reportSyncEvent } from './sync-notices.ts';

const main = (content) => ({ path: 'main.sh', content });

test.each([
  ['takes back what the terminal did', 'theirs', [main('mine')]],
  ['keeps an edit made since', 'edited', [main('edited'), { path: 'main.sh.before', content: 'mine' }]],
])('Undo %s', (_, now, files) => {
  openProject(projectFromScript('theirs'), { kind: 'new' });
  reportSyncEvent({ kind: 'replaced', before: main('mine'), after: main('theirs') });
  writeFiles(main(now));
  useNotices.getState().toasts.at(-1).actions[0].run();
  expect(getProject().files).toEqual(files);
});
