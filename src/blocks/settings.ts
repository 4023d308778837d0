import * as z from 'zod/mini';
import { InputError } from '../base/errors.ts';
import { splitWords } from '../project/command-line.ts';
import type { MountRef, ProjectFile } from '../project/index.ts';
import { parseMountRef } from '../project/typed-link.ts';

function parseJson<T>(text: string, shape: z.ZodMiniType<T>, problem: string): T {
  try {
    return shape.parse(JSON.parse(text));
  } catch (cause) {
    throw new InputError(problem, { cause });
  }
}

/** Read as pairs, since `z.record` drops a key named `__proto__`. */
const textsByPath = z.pipe(
  z.transform((json) => (json instanceof Object && !Array.isArray(json) ? Object.entries(json) : undefined)),
  z.array(z.tuple([z.string(), z.string()])),
);

export function parseFiles(text: string): ProjectFile[] {
  const problem = 'files must be JSON that gives each path its text, such as {"a.txt": "one\\n"}.';
  return parseJson(text, textsByPath, problem).map(([path, content]) => ({ path, content }));
}

/** Words as a shell splits them, or a JSON list. */
export function parseArgs(text: string): string[] {
  if (/^\s*\[\s*["\]]/.test(text)) {
    return parseJson(
      text,
      z.array(z.string()),
      'args must be a JSON list of strings, such as ["-n", "a b"].',
    );
  }
  const words = splitWords(text);
  if (!words) throw new InputError('args has a quote that is not closed.');
  return words;
}

export function parseShellList(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

export function parseMounts(text: string, pageUrl: string): MountRef[] {
  return (text.match(/\S+/g) ?? []).map(parseMountRef).map(({ name, url }) => ({
    name,
    url: URL.canParse(url, pageUrl) ? new URL(url, pageUrl).href : url,
  }));
}

export function parseTimeoutMs(seconds: string): number {
  if (Number(seconds) > 0) return Number(seconds) * 1000;
  throw new InputError(`timeout must be a number of seconds above 0, not "${seconds}".`);
}
