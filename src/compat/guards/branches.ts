import type { SyntaxNode } from 'unbash';
import type { Script } from '../tree/script.ts';
import { sketch, UNKNOWN } from '../tree/words.ts';

/** The commands of a branch, through braces. */
export function commandsOf(branch: SyntaxNode | undefined): SyntaxNode[] {
  if (branch?.type === 'BraceGroup') return commandsOf(branch.body);
  if (branch?.type === 'CompoundList') return branch.commands.map(({ command }) => command);
  return branch ? [branch] : [];
}

function endingOf(branch: SyntaxNode | undefined): { name: string; status: string | undefined } {
  const last = commandsOf(branch).at(-1);
  const command = last?.type === 'Command' ? last : undefined;
  return { name: command?.name?.text ?? '', status: command?.args[0]?.text };
}

const LEAVES = /^(exit|return)$/;

/** Whether a branch prints a fixed message at most, and so is no other way to do the work. */
export function onlyPrints(branch: SyntaxNode | undefined): boolean {
  return commandsOf(branch).every((command) => {
    if (command.type !== 'Command') return false;
    const name = command.name?.text ?? '';
    const isFixed =
      command.redirects.length > 0 || !command.args.some((arg) => sketch(arg).includes(UNKNOWN));
    return LEAVES.test(name) || (/^(echo|printf)$/.test(name) && isFixed);
  });
}

/** A branch that ends in `exit 1`, `return 1` or `die` turns those versions away, so the script needs the others. */
export function refuses(branch: SyntaxNode | undefined, script: Script): boolean {
  const { name, status } = endingOf(branch);
  if (!LEAVES.test(name)) {
    const ending = endingOf(script.bodyOf(name));
    return ending.name === 'exit' || /^_*(die|abort|fatal)$/.test(name);
  }
  // Alone after `||`, a bare `exit` passes the failure on.
  return status === undefined ? branch?.type === 'Command' : status !== '0';
}

/** Whether a branch does the work in its own way, and then leaves the function or script. */
export function finishes(branch: SyntaxNode | undefined): boolean {
  const { name, status = '0' } = endingOf(branch);
  const isQuiet = commandsOf(branch).length === 1 && name === 'return' && endingOf(branch).status === '0';
  return LEAVES.test(name) && status === '0' && (isQuiet || !onlyPrints(branch));
}
