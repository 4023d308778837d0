import type { CommandArgument, WordPart } from 'unbash';

/** Stands for what is only known at run time. No script can hold this character. */
export const UNKNOWN = '\0';

export function sketchParts(parts: readonly WordPart[]): string {
  return parts
    .map((part) => {
      if (part.type === 'DoubleQuoted' || part.type === 'LocaleString') return sketchParts(part.parts);
      if (part.type === 'Glob' && part.kind === 'bracket') return `[${sketchParts(part.parts)}]`;
      return 'value' in part ? part.value : UNKNOWN;
    })
    .join('');
}

/** A word after quote removal, with `UNKNOWN` for each expansion: `"a[$i]"` gives `a[\0]`. */
export function sketch(word: CommandArgument | undefined): string {
  if (!word) return '';
  if (word.type === 'Word') return word.parts ? sketchParts(word.parts) : word.value;
  const index = word.index ? `[${sketch(word.index)}]` : '';
  const { value } = word;
  const text = value.type === 'Word' ? sketch(value) : `(${value.elements.map(sketch).join(' ')})`;
  return `${word.name}${index}${word.append ? '+' : ''}=${text}`;
}

export interface Reference {
  name: string;
  index?: string;
}

/** Splits `name` or `name[index]`. */
export function parseReference(text: string): Reference | undefined {
  const [, name, index] = /^([\w\0]+)(?:\[(.*)\])?$/s.exec(text) ?? [];
  return name === undefined ? undefined : { name, index };
}

/** Whether arithmetic text is plainly below zero: `-1`, `(-2)`, `-$n`, `$((-n))`, but not `-1 + n`. */
export function isNegative(text: string): boolean {
  return /^[\s"]*(\$?\([\s(]*)?-\s*(0*[1-9]\d*|\$?[a-z_]\w*|\$\d|\$\{[^{}]+\}|\0)[\s)"]*$/i.test(text);
}
