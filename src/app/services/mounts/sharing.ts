import type { MountRef, Project } from '../../../project/project.ts';
import { resolveMounts, useMountLayers } from './store.ts';

export interface SharedMounts {
  /** What belongs in a link: the project's own mounts, and those of the visitor's that it may use. */
  mounts: MountRef[];
  /** The project may use these, but no link can bring them along. */
  leftBehind: string[];
  /** The visitor's other mounts. */
  unused: string[];
}

/** What follows each `/mnt` in the project. It is empty where the text names no mount, as in `cd /mnt`. */
function namesAfterMnt({ files, extras = [], args, stdin }: Project): Set<string> {
  const links = extras.flatMap((extra) => ('symlink' in extra ? extra.symlink : []));
  const texts = [...files.map(({ content }) => content), ...links, ...args, stdin].filter(
    (text) => typeof text === 'string',
  );
  const mentions = texts.flatMap((text) => [...text.matchAll(/\/mnt(?![\w.-])\/*([\w.-]*)([$*?[{]?)/g)]);
  return new Set(mentions.map(([, name = '', computed]) => (computed ? '' : name)));
}

export function mountsToShare(project: Project): SharedMounts {
  const layers = useMountLayers.getState();
  const names = namesAfterMnt(project);
  const mayUse = (name: string) => names.has(name) || names.has('');
  const browser = resolveMounts(layers, project.mounts).mounted.filter(({ layer }) => layer === 'browser');
  const refs = new Map(project.mounts.map((ref) => [ref.name, ref]));
  for (const { name, url } of browser) {
    if (!refs.get(name)?.url && (refs.has(name) || mayUse(name))) refs.set(name, { name, url });
  }
  const ownNames = browser.map(({ name }) => name);
  return {
    mounts: [...refs.values()],
    leftBehind: [
      ...ownNames.filter((name) => refs.has(name) && !refs.get(name)?.url),
      ...Object.keys(layers.workshop).filter(mayUse),
    ],
    unused: ownNames.filter((name) => !refs.has(name)),
  };
}
