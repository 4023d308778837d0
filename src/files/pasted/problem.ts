export const MESSAGES = {
  prompt: 'a copied "$ " prompt, which bash takes for a command',
  output: 'the output of a copied session, which should be a comment',
  quote: 'a curly quote, which bash does not treat as a quote',
  space: 'a no-break space, which bash does not treat as a space',
  invisible: 'an invisible character, which bash takes as part of a word',
  dash: 'a typographic dash where bash needs "-"',
  'doubtful-dash': 'a typographic dash that could stand for "-" or "--"',
  'doubtful-quote': 'a curly quote that has no partner, or holds more copied text to mend by hand',
};

export type PasteKind = keyof typeof MESSAGES;

export interface PasteProblem {
  kind: PasteKind;
  /** Completes the sentence "Line 3 has ...". */
  message: string;
  /** Offsets into the text. */
  start: number;
  end: number;
  /** Left out where only the author can tell what was meant. */
  replacement: string | undefined;
  /** Counted from 1. */
  line: number;
}
