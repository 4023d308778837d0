export type Kind = 'comment' | 'string' | 'variable' | 'keyword' | 'plain';

const KEYWORDS = 'if|then|elif|else|fi|for|select|while|until|do|done|case|esac|function|time';

const VARIABLE = String.raw`\$(?:\{[^}\n]*\}?|[A-Za-z_]\w*|[\d@*#?$!-])`;

/** Colours only: the script is half typed, so a quote that is not closed runs to the end. */
const TOKEN = new RegExp(
  [
    String.raw`\\[^]`,
    String.raw`(?<comment>(?<![^\s;&|(])#.*)`,
    String.raw`(?<heredoc>(?<!<)<<-? *\\?(?<quote>['"]?)(?<end>[A-Za-z_]\w*)\k<quote>.*\n(?:.*\n)*?\t*\k<end>$)`,
    String.raw`(?<single>\$'(?:\\[^]|[^'\\])*'?|'[^']*'?)`,
    String.raw`(?<double>"(?:\\[^]|[^"\\])*"?)`,
    `(?<variable>${VARIABLE})`,
    String.raw`(?<keyword>\b(?=[a-z])(?<=(?:^|[;&|({!]|\b(?:then|do|else))[ \t]*)(?:${KEYWORDS})(?![^\s;&|)<>]))`,
  ].join('|'),
  'gm',
);

const IN_DOUBLE_QUOTES = new RegExp(String.raw`\\[^]|(?<variable>${VARIABLE})`, 'g');

function split(text: string, pattern: RegExp, rest: Kind): [Kind, string][] {
  const tokens: [Kind, string][] = [];
  let at = 0;
  for (const { 0: found, index, groups = {} } of text.matchAll(pattern)) {
    tokens.push([rest, text.slice(at, index)]);
    at = index + found.length;
    if (groups.double) tokens.push(...split(found, IN_DOUBLE_QUOTES, 'string'));
    else if (groups.single || groups.heredoc) tokens.push(['string', found]);
    else
      tokens.push([
        (['comment', 'variable', 'keyword'] as const).find((kind) => groups[kind]) ?? rest,
        found,
      ]);
  }
  return [...tokens, [rest, text.slice(at)] as [Kind, string]].filter(([, part]) => part !== '');
}

/** The parts, joined, are the script. */
export function tokenize(script: string): [Kind, string][] {
  return split(script, TOKEN, 'plain');
}

/** The indentation of a line that Enter starts after `before`. It is a step deeper where a body opens. */
export function indentAfter(before: string, script: string): string {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const indent = /^[ \t]*/.exec(line)?.[0] ?? '';
  const opensBody =
    /(?:(?:^|;)\s*(?:then|do|else)|[{(]|^\s*case\s.*\sin)\s*$/.test(line) && !/^\s*#/.test(line);
  return opensBody ? indent + (/^(\t| +)\S/m.exec(script)?.[1] ?? '  ') : indent;
}
