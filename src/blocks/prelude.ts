// Set-up code and earlier blocks are sourced before a block, so that it has their variables and functions.
import type { ProjectFile } from '../project/index.ts';
import type { Chain } from './block.ts';
import { scriptOf } from './session.ts';

const FOLDER = '.setup';
const INDEX = `${FOLDER}/all.sh`;

/**
 * Code that changes parsing. A shell parses a whole line before running it, so such code needs a line of its
 * own.
 */
const CHANGES_PARSING = /\b(extglob|expand_aliases|alias|setopt|posix)\b/;

export interface Prelude {
  files: ProjectFile[];
  /** What goes before the block's code: on its first line if it can, so that line numbers stay true. */
  prefix: string;
}

export function preludeOf(chain: Chain, { ownLine = false } = {}): Prelude {
  // An earlier block's errors are hidden, since it shows them itself. Set-up code has nowhere else to show them.
  const parts = chain
    .flatMap(({ code, attributes }) => [
      { code: attributes.setup ?? '', hide: '>/dev/null' },
      { code: scriptOf(code), hide: '>/dev/null 2>&1' },
    ])
    .slice(0, -1)
    .filter(({ code }) => code.trim() !== '')
    .map((part, index) => ({ ...part, path: `${FOLDER}/${index + 1}.sh` }));
  if (parts.length === 0) return { files: [], prefix: '' };

  const index = parts.map(({ path, hide }) => `. ~/${path} </dev/null ${hide} || :\n`).join('');
  const needsOwnLine = ownLine || parts.some(({ code }) => CHANGES_PARSING.test(code));
  return {
    files: [{ path: INDEX, content: index }, ...parts.map(({ path, code }) => ({ path, content: code }))],
    prefix: `. ~/${INDEX}${needsOwnLine ? '\n' : '; '}`,
  };
}
