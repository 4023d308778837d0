// Cheap tests on a file. They let the page load the code that cleans a script only when one needs it.

import { toBytes } from '../base/bytes.ts';
import type { FileContent } from './types.ts';

/** Whether a file that someone brings is a shell script, to be cleaned, or data, to be kept byte for byte. */
export function looksLikeScript(path: string, content: FileContent): boolean {
  if (
    /(\.(sh|bash|bats|zsh|ksh|command)|(^|\/)\.(bashrc|bash_(profile|aliases|logout)|profile))$/i.test(path)
  )
    return true;
  // Only the ASCII at the start of the file matters. Dropping all other bytes leaves it in every encoding.
  const head = toBytes(content.slice(0, 256)).filter((byte) => byte > 0 && byte < 0x80);
  return /^#![^\r\n]*\b(ba|da|a|z|m?k)?sh\b/.test(String.fromCharCode(...head));
}

/** May give a false alarm, but is true for every script in which `findPasteProblems` finds something. */
export function mayHavePasteProblems(text: string): boolean {
  return /[^\0-\x7f]|\$ |@[^\n@]{1,300}[#%] |\d# /.test(text);
}

/** May give a false alarm, but is true for every script that `readScript` would change. */
export function mayNeedConverting(content: FileContent): boolean {
  return typeof content !== 'string' || /^\ufeff|\r/.test(content);
}
