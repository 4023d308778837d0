import {
  checkLimits,
  checkStructure,
  createProject,
  entryFile,
  type Project,
  type ProjectFile,
} from '../project/index.ts';
import { decodeLink } from '../project/link.ts';
import { type Block, type Chain, lastBlock } from './block.ts';
import { preludeOf } from './prelude.ts';
import { scriptOf } from './session.ts';
import { parseArgs, parseFiles, parseMounts, parseShellList } from './settings.ts';

export interface ToProjectOptions {
  /** What the URLs of mounts are relative to. */
  pageUrl: string;
  /** Puts the prelude on a line of its own. That is easier to read and edit, but shifts the line numbers by one. */
  forEditing?: boolean;
}

function lastOfEach<T>(items: T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** A project without its entry file, whose text is the block's. */
interface BlockSettings extends Project {
  /** The entry file in the link of a `project` attribute. The block's script takes its mode. */
  linkedEntry?: ProjectFile;
}

/** What one block says. Files, mounts and the shell carry over from `earlier`. */
function applyBlock(earlier: Project, { attributes }: Block, pageUrl: string): BlockSettings {
  const { project, entry, shell, compare, args, stdin, files = '{}', mounts = '' } = attributes;
  const base = project ? decodeLink(project) : createProject({ shell: earlier.shell });
  const baseFiles = base.files.filter(({ path }) => path !== base.entry);
  const extras = lastOfEach([...(earlier.extras ?? []), ...(base.extras ?? [])], ({ path }) => path);
  return {
    ...base,
    linkedEntry: entryFile(base),
    entry: entry || base.entry,
    shell: shell || base.shell,
    compare: compare === undefined ? base.compare : parseShellList(compare),
    args: args === undefined ? base.args : parseArgs(args),
    stdin: stdin ?? base.stdin,
    files: lastOfEach([...earlier.files, ...baseFiles, ...parseFiles(files)], ({ path }) => path),
    ...(extras.length > 0 && { extras }),
    mounts: lastOfEach(
      [...earlier.mounts, ...base.mounts, ...parseMounts(mounts, pageUrl)],
      ({ name }) => name,
    ),
  };
}

/** The project that runs the last block of the chain. Throws an `InputError` that names a wrong attribute. */
export function toProject(chain: Chain, { pageUrl, forEditing }: ToProjectOptions): Project {
  const { linkedEntry, ...settings } = chain.reduce<BlockSettings>(
    (earlier, block) => applyBlock(earlier, block, pageUrl),
    createProject({ files: [] }),
  );
  const prelude = preludeOf(chain, { ownLine: forEditing });
  const script = {
    ...linkedEntry,
    path: settings.entry,
    content: prelude.prefix + scriptOf(lastBlock(chain).code),
  };
  const project = createProject({ ...settings, files: [script, ...settings.files, ...prelude.files] });
  checkLimits(project);
  checkStructure(project);
  return project;
}
