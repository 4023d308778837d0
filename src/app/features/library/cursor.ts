// What the editor's help needs to know of a script's text. It has to work on half-typed lines, so it parses nothing.

export interface NameAtCursor {
  name: string;
  /** Columns count from 1, and `end` is past the name. */
  start: number;
  end: number;
  kind: 'module' | 'function';
}

/** The word at a column, if it could name a module or one of its functions. */
export function nameAt(line: string, column: number): NameAtCursor | undefined {
  const [head = ''] = /[\w:]{0,80}$/.exec(line.slice(0, column - 1)) ?? [];
  const [tail = ''] = /^[\w:]*/.exec(line.slice(column - 1)) ?? [];
  const before = line.slice(0, column - 1 - head.length);
  const isPartOfMore = /(?:[$/.-]|\$\{)$/.test(before);
  if (isPartOfMore || /^\s*#/.test(before)) return undefined;
  const kind = /(?:^|[;&|\s])import\s[^;&|#]*$/.test(before) ? 'module' : 'function';
  return { name: head + tail, start: column - head.length, end: column + tail.length, kind };
}

const SOURCES_STD = /(?:^|[;&|\s])(?:source|\.)\s.*\bstd\.sh\b/;
const IMPORTS = /^[^#]*?(?:^|[;&|\s])import\s([^;&|#]*)/;

export function usesLibrary(lines: readonly string[]): boolean {
  return lines.some(
    (line) => (line.includes('std.sh') && SOURCES_STD.test(line)) || /^\s*import\s/.test(line),
  );
}

/** The lines that a script lacks in order to call into a module, and the line to put them above. */
export function missingImport(
  lines: readonly string[],
  module: string,
): { line: number; text: string } | undefined {
  const imported = lines.flatMap(
    (line) => (line.includes('import') && IMPORTS.exec(line)?.[1]?.split(/\s+/)) || [],
  );
  const source = usesLibrary(lines) ? '' : 'source std.sh\n';
  const text = source + (module === 'import' || imported.includes(module) ? '' : `import ${module}\n`);
  const last = lines.findLastIndex(
    (line) => /^import\s/.test(line) || (/^\S/.test(line) && usesLibrary([line])),
  );
  const afterHeader = lines.findIndex((line) => !line.startsWith('#'));
  return text ? { line: (last >= 0 ? last + 1 : Math.max(0, afterHeader)) + 1, text } : undefined;
}
