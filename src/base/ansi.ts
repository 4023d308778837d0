// Text as programs print it for a terminal.

/** CSI, a string (OSC, DCS, PM, APC) or a short escape. Output can be cut anywhere, so each may be unfinished. */
const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*(?:[@-~]|$)|[\]P^_][^\x07\x1b]*(?:\x07|\x1b\\)?|[ -/]*[0-~]?)/g;
const STYLE_SEQUENCE = /^\x1b\[[\d;]*m$/;
/** All but tab, newline, backspace, carriage return and escape. */
const UNPRINTED_CONTROL = /[\0-\x07\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f]/g;

/** Keeps colours and other styles, backspaces and carriage returns. Drops every other sequence and control. */
export function keepStyles(text: string): string {
  return text
    .replace(ESCAPE_SEQUENCE, (sequence) => (STYLE_SEQUENCE.test(sequence) ? sequence : ''))
    .replace(UNPRINTED_CONTROL, '');
}

/** Drops escape sequences, and leaves other control characters. */
export function stripEscapes(text: string): string {
  return text.replace(ESCAPE_SEQUENCE, '');
}

/** Only printable characters, tabs and newlines are left. */
export function toPlainText(text: string): string {
  return stripEscapes(text)
    .replace(UNPRINTED_CONTROL, '')
    .replace(/[\b\r]/g, '');
}

/** For someone else's text in a line of our own: each control character becomes U+FFFD, so none can act. */
export function disarmControls(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, '\ufffd');
}
