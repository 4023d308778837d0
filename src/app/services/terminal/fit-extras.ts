// Decides which of the terminal's links, folders and repositories a project can hold.
import { extraBytes, groupExtras } from '../../../files/extras.ts';
import { PROJECT_LIMIT } from '../../../files/limits.ts';
import { FOLDER_MODE } from '../../../files/modes.ts';
import { isLinkTarget, parentFolders, pathProblem } from '../../../files/paths.ts';
import type { Extra } from '../../../files/types.ts';
import { type Project, projectBytes } from '../../../project/project.ts';
import type { ExtrasReport, LeftOut } from '../../../sandbox/index.ts';

const bytesOf = (extras: readonly Extra[]) => extras.reduce((sum, extra) => sum + extraBytes(extra), 0);

/**
 * The project's new extras, and what is left out. A repository is taken whole or not at all. One that has outgrown
 * the project stays as it last fitted, which is better than none.
 */
export function fitExtras(found: ExtrasReport, project: Project): ExtrasReport {
  const files = new Set(project.files.map(({ path }) => path));
  const folders = new Set([...files].flatMap(parentFolders));
  const isImplied = (extra: Extra) =>
    'directory' in extra && extra.mode === FOLDER_MODE && folders.has(extra.path);
  const hasUnfitName = (extra: Extra) =>
    pathProblem(extra.path) !== undefined ||
    ('symlink' in extra && !isLinkTarget(extra.symlink)) ||
    [extra.path, ...parentFolders(extra.path)].some((path) => files.has(path)) ||
    (!('directory' in extra) && folders.has(extra.path));

  const wanted = groupExtras(found.extras.filter((extra) => !isImplied(extra)));
  const unread = new Set(found.leftOut.filter(({ reason }) => reason === 'size').map(({ path }) => path));
  const kept = groupExtras(project.extras ?? []);
  for (const [name, group] of kept) {
    if (!(wanted.has(name) || unread.has(name)) || group.some(hasUnfitName)) kept.delete(name);
  }

  const held = [...kept.values()].flat();
  let roomBytes = PROJECT_LIMIT.bytes - projectBytes({ ...project, extras: held });
  let roomEntries = PROJECT_LIMIT.files - files.size - held.length;
  const leftOut: LeftOut[] = [...found.leftOut];
  for (const [name, group] of wanted) {
    const old = kept.get(name) ?? [];
    const moreBytes = bytesOf(group) - bytesOf(old);
    const moreEntries = group.length - old.length;
    if (group.some(hasUnfitName)) {
      leftOut.push({ path: name, reason: 'name' });
    } else if (moreBytes > Math.max(roomBytes, 0) || moreEntries > Math.max(roomEntries, 0)) {
      leftOut.push({ path: name, reason: 'size' });
    } else {
      kept.set(name, group);
      roomBytes -= moreBytes;
      roomEntries -= moreEntries;
    }
  }
  return { extras: [...kept.values()].flat().sort((a, b) => (a.path < b.path ? -1 : 1)), leftOut };
}
