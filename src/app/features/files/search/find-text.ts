export interface SearchOptions {
  matchCase?: boolean;
  wholeWord?: boolean;
  regex?: boolean;
}

export interface TextFile {
  path: string;
  text: string;
}

/** A line's first match, with as much of the line as a row has room for. */
export interface LineMatch {
  line: number;
  column: number;
  before: string;
  match: string;
  after: string;
}

export interface Findings {
  /** The first `MAX_LINES` matching lines. */
  files: { path: string; lines: LineMatch[] }[];
  /** Of all that match. */
  lineCount: number;
  fileCount: number;
}

export const MAX_LINES = 500;
const CHARACTERS_BEFORE = 14;
const CHARACTERS_AFTER = 120;

/** Throws a `SyntaxError` for a regular expression that is not one. */
export function toPattern(query: string, { matchCase, wholeWord, regex }: SearchOptions): RegExp {
  const flags = matchCase ? '' : 'i';
  const pattern = new RegExp(regex ? query : query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), flags);
  return wholeWord ? new RegExp(`(?<!\\w)(?:${pattern.source})(?!\\w)`, flags) : pattern;
}

function describeMatch({ 0: match, index, input }: RegExpExecArray, line: number): LineMatch {
  const before = input.slice(0, index).trimStart().replace(/\s+/g, ' ');
  const end = index + match.length;
  return {
    line,
    column: index + 1,
    before: before.length > CHARACTERS_BEFORE ? `…${before.slice(-CHARACTERS_BEFORE)}` : before,
    match: match.slice(0, CHARACTERS_AFTER),
    after: input.slice(end, end + CHARACTERS_AFTER),
  };
}

/** Line by line, as grep does. Lines and columns are the editor's, which hides a byte-order mark. */
export function findText(files: TextFile[], pattern: RegExp): Findings {
  const findings: Findings = { files: [], lineCount: 0, fileCount: 0 };
  for (const { path, text } of files) {
    const countBefore = findings.lineCount;
    const lines: LineMatch[] = [];
    for (const [index, line] of text
      .replace(/^\ufeff/, '')
      .split(/\r\n|\r|\n/)
      .entries()) {
      const found = pattern.exec(line);
      if (found && ++findings.lineCount <= MAX_LINES) lines.push(describeMatch(found, index + 1));
    }
    if (findings.lineCount > countBefore) findings.fileCount++;
    if (lines.length > 0) findings.files.push({ path, lines });
  }
  return findings;
}
