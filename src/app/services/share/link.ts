import { BROWSER_LINK_LENGTH, createLink } from '../../../project/link.ts';
import type { Project } from '../../../project/project.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { mountsToShare } from '../mounts/sharing.ts';

/** A link with the project's mounts, or nothing if the project is too large for one. */
export function linkToShare(project: Project): string | undefined {
  try {
    const link = createLink({ ...project, mounts: mountsToShare(project).mounts }, baseUrl);
    return link.length > BROWSER_LINK_LENGTH ? undefined : link;
  } catch {
    return undefined;
  }
}
