import { toBytes } from '../../../base/bytes.ts';
import { InputError } from '../../../base/errors.ts';
import { toContent } from '../../../files/content.ts';
import { baseName } from '../../../files/paths.ts';
import { regularFiles } from '../../../files/tree.ts';
import type { FileTree } from '../../../files/types.ts';
import { entryFile, toFileTree } from '../../../project/index.ts';
import { HOME } from '../../../sandbox/index.ts';
import { bundle, filesInMemory } from '../../../std-tools/bundle/index.ts';
import { saveFile } from '../../services/disk/save-file.ts';
import { currentMounts } from '../../services/mounts/mounted.ts';
import { notify, notifyError } from '../../services/notices/store.ts';
import { getProject } from '../../services/workspace/store.ts';

function scriptsIn(folder: string, tree: FileTree): [string, string][] {
  return regularFiles(tree)
    .filter(({ path }) => /\.(sh|bash)$/.test(path))
    .flatMap(({ path, content }) => {
      const text = toContent(toBytes(content));
      return typeof text === 'string' ? [[`${folder}/${path}`, text]] : [];
    });
}

/** Saves the entry file with the modules that it imports, from the library, the project or a mount. */
export function downloadBundle(): void {
  const project = getProject();
  const mounts = Object.entries(currentMounts());
  const scripts = new Map([
    ...scriptsIn(HOME, toFileTree(project.files)),
    ...mounts.flatMap(([name, tree]) => scriptsIn(`/mnt/${name}`, tree)),
  ]);
  try {
    const { path, content: script } = entryFile(project);
    if (typeof script !== 'string') throw new InputError(`${path} is not text, so it cannot be bundled.`);
    const { text, warnings } = bundle({ script, path: `${HOME}/${path}`, files: filesInMemory(scripts) });
    saveFile(baseName(path).replace(/(\.sh)?$/, '.bundle.sh'), text);
    if (warnings.length > 0) notify(warnings.join(' '), { tone: 'warning' });
  } catch (error) {
    notifyError(error);
  }
}
