// Decides what becomes of the files at an address: a project, a workshop or, if they are too many, a mount.
import { LimitError } from '../../../base/errors.ts';
import { toContent } from '../../../files/content.ts';
import { describeExcess, PROJECT_LIMIT, type SizeLimit } from '../../../files/limits.ts';
import { treeSize } from '../../../files/tree.ts';
import type { FileTree } from '../../../files/types.ts';
import { shellFor } from '../../../project/brought-files.ts';
import { projectFromFolder } from '../../../project/from-folder.ts';
import {
  checkLimits,
  checkStructure,
  createProject,
  MAX_DESCRIPTION_LENGTH,
  MAX_NAME_LENGTH,
  type Project,
} from '../../../project/project.ts';
import { formatRemoteLink } from '../../../project/remote-link.ts';
import { describeUrl } from '../../../remote/address.ts';
import { fetchAddress } from '../../../remote/fetch.ts';
import { mountNameForUrl } from '../../../remote/hosts.ts';
import type { Fetched, FetchOptions } from '../../../remote/types.ts';
import { addMount } from '../mounts/actions.ts';
import { askToConfirm } from '../notices/confirm.tsx';
import { askForMirror } from '../notices/mirror.ts';
import { notify } from '../notices/store.ts';
import { openAt } from '../projects/router.ts';
import { folderKinds } from './file-kinds.ts';

/** With `replace`, it takes the place of the current history entry. */
type Show = (options?: { replace?: boolean }) => Promise<void>;

const kindOf = (tree: FileTree) => folderKinds.find((kind) => kind.matches(tree));

/** False if it fits a project. Throws if it does not, and the visitor wants no mount. */
async function mustMount(url: string, tree: FileTree, size: SizeLimit): Promise<boolean> {
  const excess = !kindOf(tree) && describeExcess(describeUrl(url), size, PROJECT_LIMIT);
  if (!excess) return false;
  const agreed = await askToConfirm({
    title: 'Too large for a project',
    description: `${excess} for a project. As a mount, scripts can use it and you can read it, but not edit it.`,
    action: `Mount as /mnt/${mountNameForUrl(url)}`,
  });
  if (!agreed) throw new LimitError(`${excess} for a project. Mount it, or open a folder in it.`);
  return true;
}

function toProject(fetched: Fetched): { project: Project; notes: string[] } {
  if ('tree' in fetched) return projectFromFolder(fetched.tree, fetched.name);
  const file = { path: fetched.name, content: toContent(fetched.bytes) };
  const project = createProject({ files: [file], shell: shellFor(file) });
  checkLimits(project);
  checkStructure(project);
  return { project, notes: [] };
}

function prepareProject(url: string, fetched: Fetched): Show {
  const { project: found, notes } = toProject(fetched);
  const { name = fetched.name, ...rest } = found;
  const description = found.description ?? fetched.description?.slice(0, MAX_DESCRIPTION_LENGTH);
  const template = { project: { ...rest, description }, title: name.slice(0, MAX_NAME_LENGTH) };
  const remarks = [...fetched.notes, ...notes];
  return async (options) => {
    await openAt(formatRemoteLink(url), template, options);
    notify([`Opened ${describeUrl(url)}.`, ...remarks].join(' '), {
      tone: remarks.length > 0 ? 'warning' : 'success',
    });
  };
}

/**
 * Fetches everything and changes nothing in the page: the function that it resolves to does that. Call it only once
 * the visitor has agreed to the host.
 */
export async function fetchToOpen(address: string, options: FetchOptions): Promise<Show> {
  let asMount: boolean | undefined;
  const fetched = await fetchAddress(address, {
    ...options,
    mayUseMirror: askForMirror,
    async onListed(paths, size) {
      asMount ||= await mustMount(address, Object.fromEntries(paths.map((path) => [path, ''])), size);
    },
  });
  const url = fetched.pinnedUrl ?? address;
  if (!('tree' in fetched)) return prepareProject(url, fetched);

  const { tree, name, notes } = fetched;
  const kind = kindOf(tree);
  if (kind) return (how) => kind.open(tree, name, { url, ...how });
  // An archive is not listed before it is fetched.
  asMount ??= await mustMount(address, tree, treeSize(tree));
  if (asMount) return () => addMount({ name: mountNameForUrl(address), url, tree }, notes.join(' '));
  return prepareProject(url, fetched);
}
