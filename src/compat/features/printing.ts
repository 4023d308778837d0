import { defineChanges, type Report, type Rule } from '../rule.ts';
import { type Argument, type Call, findOption } from '../tree/call.ts';
import { parseReference, UNKNOWN } from '../tree/words.ts';
import { EXPANSIONS, hasUnicodeEscape } from './expansions.ts';

export const PRINTING = defineChanges({
  'printf-element': [
    '4.1',
    '`printf -v` into an array element',
    'Print into a plain variable, then assign the element.',
  ],
  'printf-time': ['4.2', "`printf '%(...)T'`", 'Use `date +FORMAT`.'],
  'printf-time-now': [
    '4.3',
    "`printf '%(...)T'` with no argument",
    'Pass `-1` for the current time, from 4.2 on. Else use `date +FORMAT`.',
  ],
  'printf-quote-precision': ['5.2', '`printf %Q`', 'Cut the text first, then use `%q`.'],
  'printf-single-quotes': ['5.3', '`printf %#q`', 'Use `${name@Q}` from 4.4 on, or plain `%q`.'],
  'printf-wide': ['5.3', '`printf %S` or `%C`', 'Use `%s`, and cut by characters with `${name:0:COUNT}`.'],
});

export interface Conversion {
  flags: string;
  /** The width and the precision, such as `5.2`. */
  size: string;
  /** Length modifiers, such as the `l` of `%ls`. */
  length: string;
  letter: string;
  /** Which argument after the format it takes, from 0. */
  position: number;
}

export function readFormat(format: string): Conversion[] {
  const conversions: Conversion[] = [];
  let position = 0;
  const pattern = /%%|%([-#' +0]*)([\d*.\0]*)([hjlLtz]*)(?:\([^()]*\)(?=T))?(.)/gs;
  for (const [, flags = '', size = '', length = '', letter] of format.matchAll(pattern)) {
    if (letter === undefined) continue;
    position += size.split('*').length - 1;
    conversions.push({ flags, size, length, letter, position: position++ });
  }
  return conversions;
}

function checkEscapes(args: readonly Argument[], report: Report): void {
  for (const arg of args) if (hasUnicodeEscape(arg.text)) report(EXPANSIONS['unicode-escape'], arg);
}

function checkPrintf(call: Call, report: Report): void {
  const target = findOption(call, 'v')?.value;
  if (target && parseReference(target.text)?.index !== undefined) report(PRINTING['printf-element'], target);
  const [format, ...values] = call.operands;
  if (!format) return;
  checkEscapes([format], report);
  const conversions = readFormat(format.text);
  // An expansion may be any number of words.
  const isCountKnown = !values.some(({ text }) => text.includes(UNKNOWN));
  for (const { flags, letter, position } of conversions) {
    if (letter === 'T') {
      report(PRINTING[isCountKnown && position >= values.length ? 'printf-time-now' : 'printf-time'], format);
    }
    if (letter === 'Q') report(PRINTING['printf-quote-precision'], format);
    if (/q/i.test(letter) && flags.includes('#')) report(PRINTING['printf-single-quotes'], format);
    if (letter === 'S' || letter === 'C') report(PRINTING['printf-wide'], format);
  }
  const perRound = (conversions.at(-1)?.position ?? 0) + 1;
  const escaped = new Set(conversions.filter(({ letter }) => letter === 'b').map(({ position }) => position));
  checkEscapes(
    values.filter((_, index) => escaped.has(index % perRound)),
    report,
  );
}

export const checkPrinting: Rule = (site, report, script) => {
  const call = script.callAt(site);
  if (call?.name === 'printf') checkPrintf(call, report);
  if (call?.name !== 'echo') return;
  const texts = call.args.map(({ word }) => script.values.of(word, site).join(' '));
  const firstText = texts.findIndex((text) => !/^-[neE]+$/.test(text));
  const flags = texts.slice(0, firstText).join('');
  const readsEscapes =
    flags.lastIndexOf('e') > flags.lastIndexOf('E') ||
    (script.options.isOn('xpg_echo', site) && !flags.includes('E'));
  if (readsEscapes) checkEscapes(call.args, report);
};
