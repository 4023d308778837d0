import type { OutputStream, Shell } from '../sandbox/types.ts';

const STAND_IN = '‹shell›';

/** Matches the shell's name or path at the start of a message. On stderr, it matches the path anywhere. */
function ownPath(shell: Shell, stream: OutputStream): RegExp {
  const name = String.raw`${shell.name.replace(/\W/g, '\\$&')}(?:-?\d[\d.]*)?`;
  const folder = String.raw`/(?:[\w.+-]{1,64}/){0,8}`;
  const opening = `^(?:${folder})?${name}(?=:)`;
  const anywhere = String.raw`(?<![\w./-])${folder}${name}(?![\w./-])`;
  return new RegExp(stream === 'stderr' ? `${opening}|${anywhere}` : opening, 'gm');
}

/**
 * Makes a function that hides how a shell names itself in its messages.
 * It changes nothing when all the shells use the same names, so that their output is shown as it was.
 */
export function shellPathHider(
  stream: OutputStream,
  outputs: { shell: Shell; text: string }[],
): (shell: Shell, text: string) => string {
  const spellings = outputs.map(({ shell, text }) => [...new Set(text.match(ownPath(shell, stream)))].join());
  if (new Set(spellings.filter(Boolean)).size <= 1) return (_, text) => text;
  return (shell, text) => text.replace(ownPath(shell, stream), STAND_IN);
}
