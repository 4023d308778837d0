// What the element, in the author's page, and the frame, on Bashlab's origin, say to each other.
// A request goes to the frame's window with a port of its own. All that follows goes over that port.
import type { Chain } from '../blocks/block.ts';
import type { BashLabResult } from './types.ts';

export const PROTOCOL = 1;

export interface Example {
  chain: Chain;
  pageUrl: string;
}

/** The `run` of a terminal or trace block brings a second port, which leads to the frame that was sent `screen`. */
export type Request = { type: 'run'; example: Example } | { type: 'screen'; dark: boolean; trace?: boolean };

/** `stop` ends the script. `close` ends its terminal too, and wants no more replies. */
export type Command = 'stop' | 'close';

/** A stretch of output. It is drawn as text, whatever it holds. */
export interface Span {
  text: string;
  /** Class names of element.css. */
  look: string;
  color: string;
  background: string;
}

export type Reply =
  | { type: 'accepted' }
  | { type: 'status'; text: string }
  /** All that there is to show so far. It replaces what was shown. */
  | { type: 'output'; spans: Span[] }
  /** `partial`: nothing went wrong, but too little was run to call it good. */
  | { type: 'done'; text: string; ok: boolean; partial?: boolean; result: BashLabResult }
  | { type: 'failed'; text: string };

/** From a terminal's screen to the machine, which sends back bytes to draw. */
export type FromScreen =
  | { type: 'input'; data: string | Uint8Array }
  | { type: 'size'; cols: number; rows: number }
  | { type: 'drawn' };
