import type { Marker } from '../workspace/markers.ts';

const MAX_ERRORS = 100;

/** What follows the file's name in each shell's messages: bash and ash, dash, zsh, mksh. */
const PLACE =
  /(?:(?:: eval|: command substitution)?: line (\d+): |: (\d+): |:(?:[\w.]+:)?(\d+): |\[(\d+)\]: )(.+)/;

/** The errors that a shell printed about these files, such as `main.sh: line 3: foo: command not found`. */
export function findErrors(output: string, paths: readonly string[]): Marker[] {
  const longestFirst = paths.toSorted((a, b) => b.length - a.length);
  const errors = new Map<string, Marker>();
  for (const text of output.split('\n')) {
    const match = PLACE.exec(text);
    if (!match) continue;
    const before = text.slice(0, match.index).replace(/(?<![\w./])(\/home\/user|\.)\/(\.\/)*/, '');
    // An unfinished line of output can stand before the name, but not a part of a longer name.
    const path = longestFirst.find(
      (name) => before.endsWith(name) && !/[\w/-]$/.test(before.slice(0, -name.length)),
    );
    const line = Number(match.slice(1, 5).find(Boolean));
    const message = match[5] ?? '';
    // After a syntax error bash quotes the line, which the editor shows already.
    if (path === undefined || line === 0 || /^`.*'$/.test(message)) continue;
    const severity = message.startsWith('warning: ') ? 'warning' : 'error';
    errors.set(`${path}:${line}:${message}`, { path, line, message, severity, source: 'last run' });
    if (errors.size === MAX_ERRORS) break;
  }
  return [...errors.values()];
}
