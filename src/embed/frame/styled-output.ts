import { type Color, createAnsiSequenceParser, createColorPalette, namedColors } from 'ansi-sequence-parser';
import { keepStyles } from '../../base/ansi.ts';
import type { OutputStream } from '../../sandbox/index.ts';
import type { Span } from '../protocol.ts';

/** What a page can redraw ten times a second without stalling. The run's event holds all of the output. */
const MAX_CHARACTERS = 100_000;
const MAX_LINES = 2000;
const MAX_SPANS = 5000;

const palette = createColorPalette();

/** The parser knows only styles, and does not know that `ESC[m`, which `tput sgr0` prints, is a reset. */
function toParsable(text: string): string {
  return keepStyles(text).replace(/\x1b\[(?=[;m])/g, '\x1b[0');
}

/** The sixteen named colours are the element's, which are readable on the page's own background. */
function cssColor(color: Color | null): string {
  if (!color) return '';
  const index =
    color.type === 'named' ? namedColors.indexOf(color.name) : color.type === 'table' ? color.index : 16;
  return index < 16 ? `var(--ansi-${index % 8})` : (palette.value(color) ?? '');
}

/** Takes back text of the last line, as a progress bar does with `\r` and `man` with `\b`. */
function erase(spans: Span[], how: 'line' | 'character'): void {
  for (let last = spans.at(-1); last && !last.text.endsWith('\n'); last = spans.at(-1)) {
    last.text = how === 'line' ? last.text.slice(0, last.text.lastIndexOf('\n') + 1) : last.text.slice(0, -1);
    if (last.text === '') spans.pop();
    if (how === 'character') return;
  }
}

/** A run's two streams, in the order they came, as styled text. */
export class StyledOutput {
  readonly #decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  readonly #pieces: { stream: OutputStream; text: string }[] = [];
  #length = 0;
  #lines = 0;
  #isCut = false;

  /** Says whether there is anything new to show. */
  add(stream: OutputStream, bytes: Uint8Array): boolean {
    if (this.#isCut) return false;
    const decoded = this.#decoders[stream].decode(bytes, { stream: true });
    const lines = decoded.slice(0, MAX_CHARACTERS - this.#length).split('\n', MAX_LINES - this.#lines + 1);
    const text = lines.join('\n');
    this.#length += text.length;
    this.#lines += lines.length - 1;
    this.#isCut = text !== decoded;
    const last = this.#pieces.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.#pieces.push({ stream, text });
    return true;
  }

  spans(): Span[] {
    const spans: Span[] = [];
    const parser = createAnsiSequenceParser();
    let isAtLineStart = false;
    for (const { stream, text } of this.#pieces) {
      for (const { value, foreground, background, decorations } of parser.parse(toParsable(text))) {
        const style = {
          look: [stream, ...decorations].join(' '),
          color: cssColor(foreground),
          // Faint, so that the text stays readable whichever theme the script had in mind.
          background: background ? `color-mix(in srgb, ${cssColor(background)} 30%, transparent)` : '',
        };
        for (const part of value.match(/[\r\b]|[^\r\b]+/g) ?? []) {
          if (isAtLineStart && !/^[\r\n]/.test(part)) erase(spans, 'line');
          isAtLineStart = part === '\r';
          if (part === '\b') erase(spans, 'character');
          else if (part !== '\r') spans.push({ text: part, ...style });
        }
      }
    }
    if (!this.#isCut && spans.length <= MAX_SPANS) return spans;
    const note = '\n… The rest is too long to show here. Open it in the playground.';
    return [...spans.slice(0, MAX_SPANS), { text: note, look: 'dim', color: '', background: '' }];
  }
}
