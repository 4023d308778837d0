import { messageOf } from '../../../base/errors.ts';
import { commandLine } from '../../../project/command-line.ts';
import { BROWSER_LINK_LENGTH, createLink, linkLengthWarning } from '../../../project/link.ts';
import type { Project } from '../../../project/project.ts';
import { formatRemoteLink } from '../../../project/remote-link.ts';
import { toProjectJson } from '../../../project/schema.ts';
import { isPinned } from '../../../remote/address.ts';
import { baseUrl } from '../../services/machine/sandbox.ts';
import { mountsToShare } from '../../services/mounts/sharing.ts';
import { titleOf } from '../../services/projects/actions.tsx';
import { useRun } from '../../services/run/store.ts';
import { projectToShare } from '../../services/share/link.ts';
import { getOpenProject, getProject } from '../../services/workspace/store.ts';

export interface Shared {
  project: Project;
  title: string;
  /** Empty if the project does not fit in one. */
  link: string;
  /** Whether `link` names a commit on GitHub, in place of holding the files. */
  isPinned: boolean;
  /** For what was fetched and not changed: a link that fetches whatever is there by then. */
  newestLink?: string;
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

/** Where the open project was fetched from, as long as fetching it again would give the same project. */
function unchangedSource(): string | undefined {
  const { origin, project } = getOpenProject();
  if (origin.kind !== 'remote') return undefined;
  const [before, now] = [origin.project, project].map((one) =>
    JSON.stringify(toProjectJson(projectToShare(one))),
  );
  return before === now ? origin.url : undefined;
}

const linkTo = (fragment: string) => `${baseUrl.href}#${fragment}`;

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
  const source = unchangedSource();
  const pinned = source !== undefined && isPinned(source) ? source : undefined;
  let link = '';
  try {
    link = pinned ? linkTo(formatRemoteLink(pinned)) : createLink(project, baseUrl);
    warnings.push(linkLengthWarning(link));
  } catch (error) {
    warnings.push(`${messageOf(error)} It does not fit in a link, but the zip holds all of it.`);
  }
  const unusedPaths = new Intl.ListFormat('en').format(unused.map((name) => `/mnt/${name}`));
  return {
    project,
    title: titleOf(),
    link: link.length > BROWSER_LINK_LENGTH ? '' : link,
    isPinned: pinned !== undefined,
    newestLink: source && linkTo(formatRemoteLink(source, { newest: true })),
    warnings: warnings.filter((warning) => warning !== undefined),
    note: unusedPaths && `Left out, since the project does not mention them: ${unusedPaths}.`,
  };
}
