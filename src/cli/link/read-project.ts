import { basename, dirname, isAbsolute, relative, sep } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { decodeUtf8, toContent } from '../../files/content.ts';
import { readDataFile, readExecutableBit, readScriptFile } from '../../files/node/read-file.ts';
import type { ReadOptions } from '../../files/script.ts';
import {
  createProject,
  MAX_DESCRIPTION_LENGTH,
  type Project,
  type ProjectFile,
} from '../../project/index.ts';
import type { Target } from '../../project/target.ts';
import { parseMountRef } from '../../project/typed-link.ts';

export interface LinkOptions extends ReadOptions {
  shell: string;
  compare?: string[];
  target?: Target;
  description?: string;
  file?: string[];
  stdin?: string;
  mount?: string[];
}

/** A file under the script's folder keeps its place there. Any other goes beside the script. */
async function readExtraFile(source: string, scriptFolder: string): Promise<ProjectFile> {
  if (source === '-') throw new InputError('--file needs a path, which gives the file its name.');
  const content = toContent(await readDataFile(source));
  const inside = relative(scriptFolder, source);
  const parts = inside.split(sep);
  const path = parts[0] === '..' || isAbsolute(inside) ? basename(source) : parts.join('/');
  return { path, content, executable: await readExecutableBit(source, content) };
}

async function readInput(path: string): Promise<string> {
  const text = decodeUtf8(await readDataFile(path));
  if (text === undefined) throw new InputError(`${path} is not UTF-8 text. Add it with --file instead.`);
  return text;
}

export async function readProject(
  file: string,
  args: string[],
  options: LinkOptions,
): Promise<{ project: Project; notices: string[] }> {
  if (file === '-' && options.stdin === '-') {
    throw new InputError('Standard input cannot be both the script and its input.');
  }
  const description = options.description?.trim();
  if (description && description.length > MAX_DESCRIPTION_LENGTH) {
    throw new InputError(
      `--description is longer than the limit of ${MAX_DESCRIPTION_LENGTH.toLocaleString('en')} characters.`,
    );
  }
  const { name, content, executable, notices } = await readScriptFile(file, options);
  const others = await Promise.all((options.file ?? []).map((path) => readExtraFile(path, dirname(file))));
  const project = createProject({
    files: [{ path: name, content, executable }, ...others],
    description,
    args,
    shell: options.shell,
    compare: options.compare,
    target: options.target,
    stdin: options.stdin && (await readInput(options.stdin)),
    mounts: options.mount?.map(parseMountRef),
  });
  return { project, notices };
}
