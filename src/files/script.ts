import { InputError, messageOf } from '../base/errors.ts';
import { decodeUtf8, toContent } from './content.ts';
import {
  declaredEncoding,
  decodeAs,
  detectWideEncoding,
  displayName,
  encodingName,
  FALLBACK_ENCODING,
  surveyUtf8,
} from './encoding.ts';
import type { FileContent } from './types.ts';

export interface ReadOptions {
  /** Keep every byte. */
  raw?: boolean;
  /** The file's encoding, by any label that browsers know, such as `cp1251` or `shift_jis`. */
  encoding?: string;
}

export interface ReadScript {
  content: FileContent;
  /** What was done, or could not be, as a clause: `converted CRLF line ends`. Left out for a clean file. */
  notice?: string;
  /** Set when the file is in a legacy code page that it does not name. */
  guessedEncoding?: string;
}

/** `steps` lists the conversions already made, so that one notice can name them all. */
function cleanText(text: string, steps: string[] = []): ReadScript {
  let content = text.replace(/^\ufeff+/, '');
  const notes = content !== text && steps.length === 0 ? ['removed a byte-order mark'] : [...steps];
  if (content.includes('\r\n')) {
    // A file that was converted twice ends its lines with two CRs, and its last line may have lost the LF.
    content = content.replace(/\r\r?\n/g, '\n').replace(/\r$/, '');
    notes.push('converted CRLF line ends');
  } else if (content.includes('\r') && !content.includes('\n')) {
    content = content.replaceAll('\r', '\n');
    notes.push('converted CR line ends');
  }
  return notes.length > 0 ? { content, notice: notes.join(', ') } : { content };
}

function convert(bytes: Uint8Array, encoding: string): ReadScript {
  return cleanText(
    decodeAs(bytes, encoding),
    encoding === 'utf-8' ? [] : [`read as ${displayName(encoding)}`],
  );
}

function guessCodePage(bytes: Uint8Array): ReadScript {
  const { firstInvalidLine, mixed } = surveyUtf8(bytes);
  const problem = `line ${firstInvalidLine} is not UTF-8`;
  if (mixed) return { content: bytes, notice: `${problem} but other lines are, so the bytes are kept` };

  const text = decodeAs(bytes, FALLBACK_ENCODING);
  // The notice quotes the first word that depends on the guessed encoding, so a wrong guess is easy to see.
  const word = /[a-z]{0,12}[^\0-\x7f][^\0-\x40\x5b-\x60\x7b-\x7f]{0,12}/i.exec(text)?.[0] ?? '';
  const sample = word.replace(/\p{Cc}/gu, '?');
  return {
    ...cleanText(text, [`${problem}; read as ${FALLBACK_ENCODING}, which gives "${sample}"`]),
    guessedEncoding: FALLBACK_ENCODING,
  };
}

/** A script as its author meant it, whatever editor saved it: UTF-8 with LF line ends and no byte-order mark. */
export function readScript(bytes: Uint8Array, options: ReadOptions = {}): ReadScript {
  if (options.raw) return { content: toContent(bytes) };

  const wide = detectWideEncoding(bytes);
  if (options.encoding !== undefined) {
    const named = encodingName(options.encoding);
    if (!named)
      throw new InputError(`"${options.encoding}" is not a known encoding. Try one like windows-1251.`);
    // "UTF-16" does not say which byte order.
    return convert(bytes, wide && named.startsWith('utf-16') ? wide : named);
  }
  if (wide) return convert(bytes, wide);
  // A script with a binary payload, such as a self-extracting installer, would be ruined by any change.
  if (bytes.includes(0)) return { content: bytes };

  const text = decodeUtf8(bytes);
  if (text !== undefined) return cleanText(text);
  const declared = declaredEncoding(bytes);
  return declared ? convert(bytes, declared) : guessCodePage(bytes);
}

/** As `readScript`, with the file's name in any error. */
export function readNamedScript(name: string, bytes: Uint8Array, options?: ReadOptions): ReadScript {
  try {
    return readScript(bytes, options);
  } catch (cause) {
    throw new InputError(`${name}: ${messageOf(cause)}`, { cause });
  }
}
