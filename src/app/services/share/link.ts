import { BROWSER_LINK_LENGTH, createLink } from '../../../project/link.ts';
import { MAX_NAME_LENGTH, type Project } from '../../../project/project.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { mountsToShare } from '../mounts/sharing.ts';
import { nameOf } from '../projects/actions.tsx';

/** The open project, or an earlier state of it, with its name and the mounts that it needs. */
export function projectToShare(project: Project): Project {
  const name = nameOf()?.slice(0, MAX_NAME_LENGTH).toWellFormed();
  return { ...project, ...(name && { name }), mounts: mountsToShare(project).mounts };
}

/** Nothing, if the project is too large for a link. */
export function linkToShare(project: Project): string | undefined {
  try {
    const link = createLink(projectToShare(project), baseUrl);
    return link.length > BROWSER_LINK_LENGTH ? undefined : link;
  } catch {
    return undefined;
  }
}
