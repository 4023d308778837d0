// images/probe has the limits on strings, lists and depth too.
import { MB } from '../base/bytes.ts';

export const MAX_STEPS = 20_000;
export const MAX_VALUE_BYTES = 4096;
/** Of an array's elements, a command's words and a function's arguments. */
export const MAX_ITEMS = 1000;
/** Each step lists the functions at work, so a trace grows with the square of this. */
export const MAX_SCOPES = 500;
/** The recording takes the guest's memory, of which the script should keep nearly all. */
export const MAX_RECORDING_BYTES = 16 * MB;
/** A few steps that each rewrite a large array would otherwise fill the host's memory. */
export const MAX_CHANGES = 250_000;
