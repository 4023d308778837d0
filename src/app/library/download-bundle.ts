import { bundle, filesInMemory } from '../../library/bundle/index.ts';
import { baseName, entryFile, InputError, toBytes, toContent, toFileTree } from '../../project/index.ts';
import { regularFiles } from '../../project/tree.ts';
import { type FileTree, HOME } from '../../sandbox/index.ts';
import { useMachine } from '../machine/store.ts';
import { notify, notifyError } from '../notices/store.ts';
import { saveFile } from '../share/save-file.ts';
import { getProject } from '../workspace/store.ts';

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
  const mounts = Object.entries(useMachine.getState().mounts);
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
