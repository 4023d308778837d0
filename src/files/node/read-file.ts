import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { hasShebang } from '../content.ts';
import { PROJECT_LIMIT, readWithinLimit } from '../limits.ts';
import { findPasteProblems, firstOfEachKind } from '../paste.ts';
import { DEFAULT_ENTRY } from '../paths.ts';
import { type ReadOptions, readNamedScript } from '../script.ts';
import type { FileContent } from '../types.ts';
import { explainFileError } from './file-error.ts';

/** A data file, byte for byte, within the limit of a project. `-` is standard input. */
export async function readDataFile(path: string): Promise<Uint8Array> {
  try {
    return await readWithinLimit(path === '-' ? process.stdin : createReadStream(path), path, PROJECT_LIMIT);
  } catch (error) {
    throw explainFileError(error, path);
  }
}

/** `true` for a file that is executable on disk without a `#!` line. One with that line is executable anyway. */
export async function readExecutableBit(path: string, content: FileContent): Promise<true | undefined> {
  if (path === '-' || hasShebang(content)) return undefined;
  const stats = await stat(path);
  return (stats.isFile() && (stats.mode & 0o111) !== 0) || undefined;
}

export interface ScriptFile {
  /** The file's name without its folder: what to call it in the guest. */
  name: string;
  /** A string unless the bytes were kept and are not text. */
  content: FileContent;
  /** As in a project's file. */
  executable?: boolean;
  /** Lines for stderr, each starting with the path. */
  notices: string[];
}

export interface ScriptFileOptions extends ReadOptions {
  /** Skips the warnings about pasted text, since curly quotes and `$ ` are normal in Markdown. */
  prose?: boolean;
  /** Set by a command that has no `--raw` and `--encoding`, so that its notices do not suggest them. */
  alwaysConverts?: boolean;
}

export async function readScriptFile(path: string, options: ScriptFileOptions = {}): Promise<ScriptFile> {
  const { content, notice, guessedEncoding } = readNamedScript(path, await readDataFile(path), options);
  const notices: string[] = [];
  if (notice) {
    const ways = guessedEncoding
      ? '--encoding NAME picks another, --raw keeps the bytes'
      : '--raw keeps the bytes';
    const hasChoice = typeof content === 'string' && !options.alwaysConverts;
    notices.push(hasChoice ? `${path}: ${notice} (${ways})` : `${path}: ${notice}`);
  }
  if (typeof content === 'string' && !options.raw && !options.prose) {
    for (const { line, message } of firstOfEachKind(findPasteProblems(content))) {
      notices.push(`${path}: line ${line} has ${message}`);
    }
  }
  const executable = await readExecutableBit(path, content);
  return { name: path === '-' ? DEFAULT_ENTRY : basename(path), content, executable, notices };
}
