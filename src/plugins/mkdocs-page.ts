// MkDocs shows a hook only text, so a block's mark travels through Python-Markdown as a paragraph.
import { ELEMENT_ATTRIBUTES } from '../blocks/info.ts';
import { escapeAttribute, markFences, withKnownLanguage } from './mark.ts';

export interface MarkedPage {
  /** Each shell block follows a paragraph `bashlabmarkNx`, which the hook replaces with `marks[N]`. */
  markdown: string;
  /** Escaped for an attribute. */
  marks: string[];
}

const OUR_WORDS = [...ELEMENT_ATTRIBUTES, 'exit', 'skip', 'no-run', 'no_run', 'ignore'];

/** Python-Markdown does not take a fence with a word that it does not know, unless that is in braces. */
function withoutOurWords(info: string): string {
  if (/^\s*(\S+\s+)?\{/.test(info)) return info;
  const word = /\s+([\w-]+)(?:=(?:"[^"]*"|'[^']*'|\S*))?/g;
  return info.trim().replace(word, (all, name) => (OUR_WORDS.includes(name) ? '' : all));
}

/** Python-Markdown would close a `<bash-lab>` before its fence. The mark has the tag's settings, so the tag goes. */
function removeTag(lines: string[], [start, end]: [number, number]): void {
  const above = lines.findLastIndex((line, index) => index < start && line.trim() !== '');
  const below = lines.findIndex((line, index) => index >= end && line.trim() !== '');
  if (!/^\s*<bash-lab\b.*>\s*$/.test(lines[above] ?? '') || lines[below]?.trim() !== '</bash-lab>') return;
  lines[above] = '';
  lines[below] = '';
}

export function markPage(source: string): MarkedPage {
  const lines = source.split(/\r\n?|\n/);
  const marks: string[] = [];
  for (const { lines: span, markup, info, mark, isLiteral } of markFences(source)) {
    if (!markup || isLiteral) continue;
    const [start, end] = span;
    const [margin = ''] = (lines[start] ?? '').split(markup);
    if (mark === undefined) {
      lines[start] = margin + markup + withKnownLanguage(info);
      continue;
    }
    removeTag(lines, span);
    const indent = margin.replace(/[^\s>]/g, ' ');
    const blank = indent.trimEnd();
    lines[start] = [
      blank,
      `${margin}bashlabmark${marks.length}x`,
      blank,
      indent + markup + withoutOurWords(info),
    ].join('\n');
    lines[end - 1] += `\n${blank}`;
    marks.push(escapeAttribute(mark));
  }
  return { markdown: lines.join('\n'), marks };
}
