import type { MountRef, Project } from '../../../project/project.ts';
import { resolveMounts, useMountLayers } from './store.ts';

function mentions({ files, args, stdin }: Project, name: string): boolean {
  const texts = [...files.map(({ content }) => content), ...args, stdin].filter(
    (text) => typeof text === 'string',
  );
  const followers = texts.flatMap((text) => text.split(`/mnt/${name}`).slice(1));
  return followers.some((rest) => !/^[\w.-]/.test(rest));
}

/**
 * The mounts that belong in a link: the project's own, and those of the visitor's mounts that it mentions.
 * `leftBehind` are the ones that no link can bring along.
 */
export function mountsToShare(project: Project): { mounts: MountRef[]; leftBehind: string[] } {
  const browser = resolveMounts(useMountLayers.getState(), project.mounts).mounted.filter(
    ({ layer }) => layer === 'browser',
  );
  const refs = new Map(project.mounts.map((ref) => [ref.name, ref]));
  for (const { name, url } of browser) {
    if (!refs.get(name)?.url && (refs.has(name) || mentions(project, name))) refs.set(name, { name, url });
  }
  const leftBehind = browser
    .filter(({ name }) => refs.has(name) && !refs.get(name)?.url)
    .map(({ name }) => name);
  return { mounts: [...refs.values()], leftBehind };
}
