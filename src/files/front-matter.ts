import { isMap, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';

export interface FrontMatter {
  values: Record<string, string | string[]>;
  body: string;
  /** The key's line in the file, or the first line if it is not there. */
  lineOf(key: string): number;
}

const FRONT_MATTER = /^---[ \t]*\n((?:[^\n]*\n)*?)---[ \t]*(?:\n|$)/;

/** Settings are a few short lines; the bound keeps a hostile file from exhausting the YAML parser's stack. */
const MAX_SETTINGS_LENGTH = 2000;

/** What a word processor or a web page leaves in copied text. To YAML these are letters. */
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u205f\u3000]/;
/** In a fence, an indent or a key, or where a space must follow a colon or a dash. */
const ODD_SPACE_IN_SYNTAX = new RegExp(`^([^:]*:?)${ODD_SPACE.source}`);

type Report = (message: string, line: number) => void;

/** Adds to each problem with the settings the invisible character that is its likely cause, if there is one. */
export function namingOddSpaces(text: string, report: Report): Report {
  const all = text.slice(0, MAX_SETTINGS_LENGTH).split('\n');
  const end = all.findIndex((line, index) => index > 0 && line.startsWith('---'));
  const lines = all.slice(0, Math.max(end, 0) + 1);
  return (message, line) => {
    const index = ODD_SPACE.test(lines[line - 1] ?? '')
      ? line - 1
      : lines.findIndex((one) => ODD_SPACE_IN_SYNTAX.test(one));
    const [space] = ODD_SPACE.exec(lines[index] ?? '') ?? [];
    if (!space) return report(message, line);
    const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const name = space === '\u00a0' || space === '\u202f' ? 'a no-break space' : 'an unusual space';
    report(`${message} (line ${index + 1} holds ${name}, U+${code}: type a plain space there)`, line);
  };
}

/** Reads the YAML settings at the top of a Markdown file. Gives nothing after it has reported a problem. */
export function readFrontMatter(text: string, report: Report): FrontMatter | undefined {
  const [whole, settings] = FRONT_MATTER.exec(text.slice(0, MAX_SETTINGS_LENGTH)) ?? [];
  if (whole === undefined || settings === undefined) {
    report(`must begin with settings between two --- lines, in at most ${MAX_SETTINGS_LENGTH} characters`, 1);
    return undefined;
  }

  const lineCounter = new LineCounter();
  const lineAt = (offset: number) => lineCounter.linePos(offset).line + 1;
  // The failsafe schema keeps every value a string, so that `shell: 5.0` is not read as 5.
  const { contents, errors } = parseDocument(settings, {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
  });
  const [error] = errors;
  if (error) {
    const advice = error.code === 'BLOCK_AS_IMPLICIT_KEY' ? ' (put a value that holds ": " in quotes)' : '';
    report(`${error.message}${advice}`, lineAt(Math.min(error.pos[0], settings.length - 1)));
    return undefined;
  }
  if (contents !== null && !isMap(contents)) {
    report('settings must be lines of the form "key: value"', 2);
    return undefined;
  }

  const values = new Map<string, string | string[]>();
  const lines = new Map<string, number>();
  for (const { key, value } of contents?.items ?? []) {
    const name = String(key);
    const line = lineAt(key.range[0]);
    lines.set(name, line);
    if (isScalar(value)) values.set(name, String(value.value));
    else if (isSeq(value) && value.items.every(isScalar)) values.set(name, value.items.map(String));
    else {
      report(`"${name}" must be text or a list of texts`, line);
      return undefined;
    }
  }
  return {
    values: Object.fromEntries(values),
    body: text.slice(whole.length).trim(),
    lineOf: (key) => lines.get(key) ?? 1,
  };
}
