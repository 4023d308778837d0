import { analyze } from './analyze.ts';
import type { Analysis, SourceContext, SourcedFile } from './types.ts';

export interface FileAnalysis {
  path: string;
  analysis: Analysis;
  /** What it sources that `read` did not have. */
  unfound: SourcedFile[];
}

/** Resolves `.` and `..` in a path with slashes. */
function normalize(path: string): string {
  const names: string[] = [];
  for (const name of path.split('/').filter((other) => other !== '.' && other !== '')) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else names.push(name);
  }
  return (path.startsWith('/') ? '/' : '') + names.join('/');
}

/**
 * Analyses a script and, once each, all that it sources. `read` gets paths from the folder that the script runs
 * in, or absolute ones.
 */
export function analyzeWithSources(
  path: string,
  text: string,
  read: (path: string) => string | undefined,
): FileAnalysis[] {
  const files = new Map<string, FileAnalysis>();

  function visit(file: string, source: string, context?: SourceContext): void {
    const result: FileAnalysis = { path: file, analysis: analyze(source, context), unfound: [] };
    files.set(normalize(file), result);
    for (const sourced of result.analysis.sourced) {
      const target = normalize(sourced.base === 'script' ? `${file}/../${sourced.path}` : sourced.path);
      if (files.has(target)) continue;
      const found = read(target);
      if (found === undefined) result.unfound.push(sourced);
      else visit(target, found, sourced.context);
    }
  }

  visit(path, text);
  return [...files.values()];
}
