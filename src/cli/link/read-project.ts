import { stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, relative, sep } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { decodeUtf8, hasShebang, toContent } from '../../files/content.ts';
import { readDataFile, readScriptFile } from '../../files/node/read-file.ts';
import type { ReadOptions } from '../../files/script.ts';
import { type Project, type ProjectFile, projectFromScript } from '../../project/index.ts';
import { parseMountRef } from '../../project/typed-link.ts';
import type { BashVersion } from '../../sandbox/index.ts';

export interface LinkOptions extends ReadOptions {
  shell: string;
  compare?: string[];
  target?: BashVersion;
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
  const needsBit = ((await stat(source)).mode & 0o111) !== 0 && !hasShebang(content);
  return { path, content, ...(needsBit && { executable: true }) };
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
  const { name, content, notices } = await readScriptFile(file, options);
  const project = projectFromScript(content, {
    entry: name,
    args,
    shell: options.shell,
    compare: options.compare,
    target: options.target,
    files: await Promise.all((options.file ?? []).map((path) => readExtraFile(path, dirname(file)))),
    stdin: options.stdin && (await readInput(options.stdin)),
    mounts: options.mount?.map(parseMountRef),
  });
  return { project, notices };
}
