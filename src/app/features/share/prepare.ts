import { messageOf } from '../../../base/errors.ts';
import { commandLine } from '../../../project/command-line.ts';
import { BROWSER_LINK_LENGTH, createLink, linkLengthWarning } from '../../../project/link.ts';
import type { Project } from '../../../project/project.ts';
import { baseUrl } from '../../services/machine/sandbox.ts';
import { mountsToShare } from '../../services/mounts/sharing.ts';
import { titleOf } from '../../services/projects/actions.tsx';
import { useRun } from '../../services/run/store.ts';
import { projectToShare } from '../../services/share/link.ts';
import { getProject } from '../../services/workspace/store.ts';

export interface Shared {
  project: Project;
  title: string;
  /** Empty if the project does not fit in one. */
  link: string;
  /** What the project needs, and the link lacks. */
  warnings: string[];
  /** What the link lacks, and the project does not seem to need. */
  note?: string;
}

function argumentsWarning({ args }: Project): string | undefined {
  const { argumentsProblem } = useRun.getState();
  const shared = args.length > 0 ? `only these are shared: ${commandLine(args)}` : 'none are shared.';
  return argumentsProblem && `${argumentsProblem} Until the arguments are mended, ${shared}`;
}

/** The open project as others will get it, and all that they will not get. */
export function prepareShare(): Shared {
  const project = projectToShare(getProject());
  const { leftBehind, unused } = mountsToShare(getProject());
  const warnings = [
    argumentsWarning(project),
    ...leftBehind.map(
      (name) => `/mnt/${name} is only in this browser. Mount it from a URL, and links will bring it along.`,
    ),
  ];
  let link = '';
  try {
    link = createLink(project, baseUrl);
    warnings.push(linkLengthWarning(link));
  } catch (error) {
    warnings.push(`${messageOf(error)} It does not fit in a link, but the zip holds all of it.`);
  }
  const unusedPaths = new Intl.ListFormat('en').format(unused.map((name) => `/mnt/${name}`));
  return {
    project,
    title: titleOf(),
    link: link.length > BROWSER_LINK_LENGTH ? '' : link,
    warnings: warnings.filter((warning) => warning !== undefined),
    note: unusedPaths && `Left out, since the project does not mention them: ${unusedPaths}.`,
  };
}
