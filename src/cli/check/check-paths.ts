import { sep } from 'node:path';
import { InputError, messageOf } from '../../base/errors.ts';
import { Checker, type ScriptText } from '../../compat/check.ts';
import type { Standard } from '../../compat/report.ts';
import { readScriptFile, type ScriptFileOptions } from '../../files/node/read-file.ts';
import { findScripts, isFolder, sourceReader, textOf } from './find-scripts.ts';
import { toGitHub } from './github.ts';
import type { Result, Unreadable } from './remarks.ts';
import { toSarif } from './sarif.ts';
import { toText } from './text.ts';

export interface CheckOptions extends ScriptFileOptions, Standard {
  format: 'text' | 'json' | 'github' | 'sarif';
}

const EXIT_CODES = { passes: 0, fails: 1, 'syntax-error': 2 };
const EXIT_NO_ANSWER = 2;

/** One file that cannot be read does not hide the answers for the others. */
function unreadable(file: string, error: unknown): Unreadable {
  console.error(`bashlab: ${messageOf(error)}`);
  return { file, error: messageOf(error) };
}

async function read(
  path: string,
  mayBeLibrary: boolean,
  options: CheckOptions,
): Promise<ScriptText | Unreadable> {
  try {
    const { content, notices } = await readScriptFile(path, options);
    for (const notice of notices) console.error(`bashlab: ${notice}`);
    const text = textOf(content);
    if (text === undefined) throw new InputError(`${path} is a binary file, not a script.`);
    return { path: path.replaceAll(sep, '/'), text, mayBeLibrary };
  } catch (error) {
    return unreadable(path, error);
  }
}

/** The JSON of a single file is no list, and does not name the file. */
function toJson(results: readonly Result[], isOneFile: boolean): string {
  const [first] = results;
  if (!isOneFile || !first) return JSON.stringify(results, null, 2);
  return 'error' in first ? '' : JSON.stringify({ ...first, file: undefined }, null, 2);
}

/** Prints the answer, and returns the exit code. */
export async function checkPaths(paths: readonly string[], options: CheckOptions): Promise<number> {
  const inputs: (ScriptText | Unreadable)[] = [];
  let isOneFile = paths.length === 1;
  for (const path of paths) {
    if (await isFolder(path)) {
      isOneFile = false;
      for (const found of await findScripts(path)) {
        inputs.push(
          found.error ? unreadable(found.path, found.error) : await read(found.path, true, options),
        );
      }
    } else inputs.push(await read(path, false, options));
  }
  const scripts = inputs.filter((input) => 'text' in input);
  const reports = new Checker().check(scripts, sourceReader(options), options);
  const results = inputs.flatMap((input): Result | [] =>
    'error' in input ? input : (reports.shift() ?? []),
  );

  const printers = { text: toText, github: toGitHub, sarif: toSarif, json: () => toJson(results, isOneFile) };
  const output = printers[options.format](results, options);
  if (output) console.log(output);
  return results.reduce(
    (code, result) => Math.max(code, 'error' in result ? EXIT_NO_ANSWER : EXIT_CODES[result.verdict]),
    0,
  );
}
