// Leaves out the library's functions that a script cannot reach. It goes by the names in the text, so a name in a
// string, as in a trap or a callback, counts too.
import { parse } from 'unbash';
import { outline } from './calls.ts';

interface Statement {
  text: string;
  /** The functions that it defines. A statement that defines none is always kept. */
  defines: string[];
}

const NAME = /\w+(?:::\w+)*/g;
/** The start of a computed name, as in `log::$level`, and a stem that the library keeps in a variable. */
const PREFIX = /(?<![\w$]|\$\{)(\w+::\w*|__std_\w+_)["']?\$|=(__std_\w+)/g;
/** The library has no string in which a line starts with `#`. The checker reads the `bashlab:` ones. */
const COMMENT_LINE = /^[ \t]*#(?! bashlab:).*\n/gm;

function statementsOf(source: string): Statement[] {
  return parse(source).commands.map(({ pos, end, command }) => {
    const text = source.slice(pos, end).replace(COMMENT_LINE, '');
    const mayDefine = command.type === 'Function' || command.type === 'If';
    const names = command.type === 'Function' ? [command.name.value] : [...outline(text).functions.keys()];
    return { text, defines: mayDefine ? names : [] };
  });
}

/** Gives the function that cuts a text of `library` down to what the texts of `users` can reach. */
export function keepReachable(
  library: readonly string[],
  users: readonly string[],
): (source: string) => string {
  const files = new Map(library.map((source) => [source, statementsOf(source)]));
  const all = [...files.values()].flat();
  const definitions = new Map(all.flatMap((statement) => statement.defines.map((name) => [name, statement])));
  const kept = new Set(all.filter(({ defines }) => defines.length === 0));

  function reach(text: string): void {
    const prefixes = [...text.matchAll(PREFIX)].map(([, start, stem]) => start ?? `${stem}_`);
    const completions = [...definitions.keys()].filter((name) =>
      prefixes.some((prefix) => name.startsWith(prefix)),
    );
    for (const name of [...(text.match(NAME) ?? []), ...completions]) {
      const statement = definitions.get(name);
      if (statement) kept.add(statement);
    }
  }
  users.forEach(reach);
  // A Set's iterator also visits what is added meanwhile.
  for (const { text } of kept) reach(text);

  return (source) =>
    files
      .get(source)
      ?.filter((statement) => kept.has(statement))
      .map(({ text }) => `${text}\n`)
      .join('') ?? source;
}
