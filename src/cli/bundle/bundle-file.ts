import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { chmod, writeFile } from 'node:fs/promises';
import { delimiter, resolve, sep } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { explainFileError } from '../../files/node/file-error.ts';
import { readScriptFile } from '../../files/node/read-file.ts';
import { readNamedScript } from '../../files/script.ts';
import type { FileContent } from '../../files/types.ts';
import { bundle, type ModuleFiles } from '../../std-tools/bundle/index.ts';

const absolute = (path: string) => resolve(path).replaceAll(sep, '/');

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function asText(content: FileContent, path: string): string {
  if (typeof content === 'string') return content;
  throw new InputError(`${path} is not text, so it cannot be bundled.`);
}

/** Reads each file once, and adds it to `read`. */
function filesOnDisk(read: Map<string, string>, notices: string[]): ModuleFiles {
  return {
    read(path) {
      if (!read.has(path) && statsOf(path)?.isFile()) {
        const { content, notice } = readNamedScript(path, readFileSync(path));
        if (notice) notices.push(`${path}: ${notice}`);
        read.set(path, asText(content, path));
      }
      return read.get(path);
    },
    list: (path) => (statsOf(path)?.isDirectory() ? readdirSync(path) : undefined),
  };
}

export interface BundleFlags {
  output?: string;
  minimal?: boolean;
}

export async function bundleFile(path: string, { output, minimal }: BundleFlags): Promise<void> {
  const { content, notices } = await readScriptFile(path, { alwaysConverts: true });
  const sources = new Map<string, string>();
  const { text, warnings } = bundle({
    script: asText(content, path),
    path: absolute(path),
    minimal,
    files: filesOnDisk(sources, notices),
    searchPath: (process.env.STD_PATH ?? '').split(delimiter).filter(Boolean).map(absolute),
  });
  for (const message of [...notices, ...warnings]) console.error(`bashlab: ${message}`);
  if (output === undefined) process.stdout.write(text);
  else await writeBundle(output, text, [path, ...sources.keys()]);
}

async function writeBundle(output: string, text: string, sources: string[]): Promise<void> {
  const isOutput = (source: string) =>
    statsOf(source)?.isFile() && realpathSync(source) === realpathSync(output);
  if (statsOf(output) && sources.some(isOutput)) {
    throw new InputError(`${output} is one of the bundle's own sources. Choose another name.`);
  }
  try {
    await writeFile(output, text);
    if (statsOf(output)?.isFile()) await chmod(output, 0o755);
  } catch (error) {
    throw explainFileError(error, output);
  }
}
