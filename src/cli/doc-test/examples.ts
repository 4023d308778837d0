import MarkdownIt, { type Token } from 'markdown-it';
import type { Block } from '../../blocks/block.ts';

const SCRIPT_LANGUAGES = ['bash', 'sh', 'shell'];

/** Blocks in these languages are often not output, so they count only right after a script or a short lead-in. */
const PLAIN_LANGUAGES = ['', 'text', 'txt', 'plain', 'plaintext', 'console'];
const MAX_LEAD_IN_WORDS = 6;

const ATTRIBUTE = /([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
const OPENING_TAG = /<bash-lab((?:\s(?:[^>"']|"[^"]*"|'[^']*')*)?)>\s*$/;
const CLOSING_TAG = /^\s*<\/bash-lab>\s*$/;

const markdown = new MarkdownIt({ html: true });

export interface OutputBlock {
  text: string;
  /** The indexes of its first line, the opening fence, and of the line after its last. */
  lines: [number, number];
  fence: string;
}

export interface DocExample extends Block {
  /** Of the opening fence, counted from 1. */
  line: number;
  output?: OutputBlock;
}

function parseAttributes(text: string): Record<string, string> {
  const decode = (value: string) => value.replace(/&#?\w+;/g, markdown.utils.unescapeAll);
  return Object.fromEntries(
    [...text.matchAll(ATTRIBUTE)].map(([, name, ...values]) => [name, decode(values.join(''))]),
  );
}

/** Generators allow other things after the language, such as `bash{1,3}` and `bash:line-numbers`. */
function splitInfo(fence: Token): { language: string; rest: string } {
  const [, language = '', rest = ''] = /^\s*([\w-]*)(.*)/.exec(fence.info) ?? [];
  return { language: language.toLowerCase(), rest };
}

function findOutput(following: Token[]): OutputBlock | undefined {
  const index = following.findIndex(({ type }) => type === 'fence' || type === 'heading_open');
  const fence = following[index];
  if (fence?.type !== 'fence' || !fence.map) return undefined;

  const prose = following.slice(0, index).filter(({ content }) => content && !CLOSING_TAG.test(content));
  const words = prose.flatMap(({ content }) => content.match(/\S+/g) ?? []);
  const { language } = splitInfo(fence);
  const isOutput =
    language === 'output' || (PLAIN_LANGUAGES.includes(language) && words.length <= MAX_LEAD_IN_WORDS);
  return isOutput ? { text: fence.content, lines: fence.map, fence: fence.markup } : undefined;
}

/** Every bash block of a Markdown document, with the attributes of its fence and of a `<bash-lab>` around it. */
export function findExamples(document: string): DocExample[] {
  const tokens = markdown.parse(document, {}).filter(({ type }) => !type.endsWith('_close'));
  return tokens.flatMap((token, index) => {
    if (token.type !== 'fence' || !token.map) return [];
    const { language, rest } = splitInfo(token);
    if (!SCRIPT_LANGUAGES.includes(language)) return [];

    const before = tokens[index - 1];
    const tag = before?.type === 'fence' ? '' : (OPENING_TAG.exec(before?.content ?? '')?.[1] ?? '');
    return {
      code: token.content,
      attributes: parseAttributes(`${tag} ${rest}`),
      line: token.map[0] + 1,
      output: findOutput(tokens.slice(index + 1)),
    };
  });
}
