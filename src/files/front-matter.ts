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

/** Reads the YAML settings at the top of a Markdown file. Gives nothing after it has reported a problem. */
export function readFrontMatter(
  text: string,
  report: (message: string, line: number) => void,
): FrontMatter | undefined {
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
