// Quick looks at a file, which decide whether the code that deals with it needs loading at all.

import { toBytes } from '../base/bytes.ts';
import type { FileContent } from './types.ts';

/** Whether a file that someone brings is a shell script, to be cleaned, or data, to be kept byte for byte. */
export function looksLikeScript(path: string, content: FileContent): boolean {
  if (
    /(\.(sh|bash|bats|zsh|ksh|command)|(^|\/)\.(bashrc|bash_(profile|aliases|logout)|profile))$/i.test(path)
  )
    return true;
  // Only ASCII is wanted from the start of the file, and dropping the rest does that for every encoding.
  const head = toBytes(content.slice(0, 256)).filter((byte) => byte > 0 && byte < 0x80);
  return /^#![^\r\n]*\b(ba|da|a|z|m?k)?sh\b/.test(String.fromCharCode(...head));
}

/** False for nearly every script. True for all in which `findPasteProblems` finds something. */
export function mayHavePasteProblems(text: string): boolean {
  return /[^\0-\x7f]|\$ /.test(text);
}

/** The same for `readScript`. */
export function mayNeedConverting(content: FileContent): boolean {
  return typeof content !== 'string' || /^\ufeff|\r/.test(content);
}
