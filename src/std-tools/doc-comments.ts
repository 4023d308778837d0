// Reads the doc comments that library/README.md describes.

export interface DocExample {
  code: string;
  /** stdout and stderr together. */
  output: string;
}

export interface DocComment {
  /** Such as `array` or `array::append`. */
  name: string;
  /** The whole `## ` line, such as `array::append NAME VALUE...`. */
  signature: string;
  /** Markdown: the description's first sentence. */
  summary: string;
  /** Markdown. */
  description: string;
  examples: DocExample[];
  path: string;
  /** The line of the function's definition, or else of the comment. Counts from 1. */
  line: number;
}

const DOC_COMMENT = /^## (.+)\n((?:#(?: .*)?\n)*)/gm;
const DIRECTIVE = /^# (?:shellcheck |bashlab: ).*\n/gm;
const SECTION_HEADING = /^(Example|Output):\n/m;

export function parseDocComments(path: string, source: string): DocComment[] {
  return [...source.matchAll(DOC_COMMENT)].map(({ 1: signature = '', 2: comment = '', index }) => {
    const [name = ''] = signature.split(' ');
    const [text = '', ...sections] = comment
      .replace(DIRECTIVE, '')
      .replace(/^# ?/gm, '')
      .split(SECTION_HEADING);
    const description = text.trim();
    const definition = source.indexOf(`${name}() `, index + signature.length + comment.length);
    const line = source.slice(0, definition < 0 ? index : definition).split('\n').length;
    const examples = readExamples(sections, `${path}: ${name}`);
    return { name, signature, summary: firstSentence(description), description, examples, path, line };
  });
}

/** `sections` has headings and their bodies in turn. An example without `Output:` prints nothing. */
function readExamples(sections: string[], where: string): DocExample[] {
  const examples: DocExample[] = [];
  for (let at = 0; at < sections.length; at += 2) {
    const indented = (sections[at + 1] ?? '').replace(/\n+$/, '\n');
    if (/^ ?[^ \n]/m.test(indented))
      throw new Error(`${where}: indent what follows "${sections[at]}:" by two.`);
    const body = indented.replace(/^ {2}/gm, '');
    const last = examples.at(-1);
    if (sections[at] === 'Example') examples.push({ code: body, output: '' });
    else if (last) last.output = body;
    else throw new Error(`${where}: "Output:" has no example before it.`);
  }
  return examples;
}

function firstSentence(markdown: string): string {
  const [paragraph = ''] = markdown.split('\n\n');
  const text = paragraph.replaceAll('\n', ' ');
  // A full stop inside `code` does not end the sentence.
  return /^(?:`[^`]*`|[^`])*?[.!?](?= |$)/.exec(text)?.[0] ?? text;
}

export function withoutDocComments(source: string): string {
  return source.replace(DOC_COMMENT, (comment) => comment.match(DIRECTIVE)?.join('') ?? '');
}
