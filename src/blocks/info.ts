// The words that follow an opening fence, or stand in a comment above it.

export type Settings = Record<string, string>;

/** The attributes of `<bash-lab>`. */
export const ELEMENT_ATTRIBUTES = [
  ...['shell', 'compare', 'readonly', 'setup', 'builds-on', 'id', 'files', 'stdin', 'args', 'entry'],
  ...['mounts', 'trace', 'terminal', 'theme', 'timeout', 'project'],
];

const VALUE = String.raw`"(?<double>[^"]*)"|'(?<single>[^']*)'|(?<bare>\{[^}]*\}|[^\s}>]*)`;

/** A setting, or a label or highlight of some generator, whose words must not be taken for settings. */
const WORD = new RegExp(
  String.raw`(?<mark>[.#]?)(?<name>[\w-]+)(?:=(?:${VALUE}))?|"[^"]*"|'[^']*'|\[[^\]]*\]|/[^/]*/`,
  'g',
);

const ENTITIES: Settings = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,6})|#x([\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi,
    (all, decimal, hex, name) =>
      name
        ? (ENTITIES[name] ?? all)
        : String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex, 16)),
  );
}

/** Reads `shell=5.1 stdin="a b" skip`. A class, `.no-run`, is a setting with no value, and `#name` is the `id`. */
export function parseSettings(text: string): Settings {
  return Object.fromEntries(
    [...text.matchAll(WORD)].flatMap(({ groups: { mark, name, double, single, bare } = {} }) => {
      if (!name) return [];
      return [mark === '#' ? ['id', name] : [name, decodeEntities(double ?? single ?? bare ?? '')]];
    }),
  );
}

/** `bash shell=5.1`, `bash{1,3}`, Pandoc's `{.bash .no-run}`, Quarto's `{bash}` or MyST's `{code-block} bash`. */
const LANGUAGE =
  /^\s*(?:\{(?:code-block|code|sourcecode)\}\s*|\{\s*(?:#[\w-]+\s+)?\.?)?([a-z][\w+-]*(?![\w+=-]))?/i;

export function parseInfo(info: string): { language: string; settings: Settings } {
  const [head = '', language = ''] = LANGUAGE.exec(info) ?? [];
  const id = /#[\w-]+/.exec(head)?.[0] ?? '';
  return { language: language.toLowerCase(), settings: parseSettings(`${id} ${info.slice(head.length)}`) };
}

/** The settings in `<!-- bashlab: skip -->` or in MDX's form of that comment. Its delimiters may be left off. */
export function parseComment(comment: string): Settings | undefined {
  const text = comment.trim().replace(/^(?:<!--|\{?\s*\/\*)|(?:-->|\*\/\s*\}?)$/g, '');
  const words = /^\s*bash-?lab(?::|\s|$)(.*)/s.exec(text)?.[1];
  return words === undefined ? undefined : parseSettings(words);
}
