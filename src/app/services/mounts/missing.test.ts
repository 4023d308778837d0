import { expect, test, vi } from 'vitest';
import { createProject } from '../../../project/project.ts';
import { dismissNotice, useNotices } from '../notices/store.ts';
import { getProject, openProject } from '../workspace/store.ts';
import { fetchMounts, removeLibrary, setProjectMount } from './actions.ts';
import { followLibraries } from './missing.ts';
import { useLibraries } from './store.ts';

vi.mock('../layout/layout.ts', () => ({}));
vi.mock('./saved.ts', () => ({}));

useLibraries.setState({ loaded: true });
followLibraries();

const ref = (name) => ({ name, url: `https://${name}.example/lib.zip` });
const banners = () => useNotices.getState().banners;

test('the banner names only what is still missing, and stays away once dismissed', () => {
  openProject(createProject({ mounts: ['a', 'b', 'c'].map(ref) }));
  setProjectMount('a');
  expect(banners()[0].message).toMatch(/^This project uses \/mnt\/b from b.example and \/mnt\/c /);
  dismissNotice(banners()[0].id);
  setProjectMount('b');
  expect(banners()).toEqual([]);
});

test("undoing the removal of one project's mount does not add it to the next", async () => {
  openProject(createProject({ mounts: [ref('a')] }));
  await removeLibrary({ ...ref('a'), source: 'project', tree: {} });
  openProject(createProject());
  useNotices.getState().toasts.at(-1).actions[0].run();
  expect(getProject().mounts).toEqual([]);
});

test('Cancel stops the downloads that are still to come', async () => {
  const fetch = vi.fn(
    (_, { signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject)),
  );
  vi.stubGlobal('fetch', fetch);
  const fetching = fetchMounts(['a', 'b'].map(ref));
  banners().at(-1).actions[0].run();
  await fetching;
  expect(fetch).toHaveBeenCalledOnce();
});
