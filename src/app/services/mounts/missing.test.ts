import { expect, test, vi } from 'vitest';
import { createProject } from '../../../project/project.ts';
import { dismissNotice, useNotices } from '../notices/store.ts';
import { getProject, openProject } from '../workspace/store.ts';
import { fetchMounts, removeMount, setProjectMount } from './actions.ts';
import { watchForMissingMounts } from './missing.ts';
import { useMountLayers } from './store.ts';

vi.mock('./saved.ts', () => ({}));

useMountLayers.setState({ loaded: true });
watchForMissingMounts();

const ref = (name) => ({ name, url: `https://${name}.example/lib.zip` });
const banners = () => useNotices.getState().banners;

test('the banner names only what is still missing, and stays away once dismissed', () => {
  openProject(createProject({ mounts: ['a', 'b', 'c'].map(ref) }), { kind: 'new' });
  setProjectMount('a');
  expect(banners()[0].message).toMatch(/^This project uses \/mnt\/b from b.example and \/mnt\/c /);
  dismissNotice(banners()[0].id);
  setProjectMount('b');
  expect(banners()).toEqual([]);
});

test("undoing the removal of one project's mount does not add it to the next", async () => {
  openProject(createProject({ mounts: [ref('a')] }), { kind: 'new' });
  await removeMount({ ...ref('a'), layer: 'project', tree: {} });
  openProject(createProject(), { kind: 'new' });
  useNotices.getState().toasts.at(-1).actions[0].run();
  expect(getProject().mounts).toEqual([]);
});

test('Cancel stops the downloads that are still to come', async () => {
  const fetch = vi.fn(
    (_, { signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject)),
  );
  vi.stubGlobal('fetch', fetch);
  const fetching = fetchMounts(['a', 'b'].map(ref));
  await vi.waitFor(() => banners().at(-1).actions[0].run());
  await fetching;
  expect(fetch).toHaveBeenCalledOnce();
});
