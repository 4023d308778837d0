import { spawnSync } from 'node:child_process';
import { findOnPath } from '../scripts/find-on-path.ts';

const TOOLS = ['make', 'gcc', 'flex', 'bison', 'bc', 'xz', 'patch'];

function linksFor32Bits(): boolean {
  const args = ['-m32', '-x', 'c', '-', '-o', '/dev/null'];
  return spawnSync('gcc', args, { input: 'int main(void) { return 0; }' }).status === 0;
}

/** Asks for all that a release build needs, so that it does not fail minutes later for one more tool. */
export function demandCompiler(what: string): void {
  const isX86Linux = process.platform === 'linux' && ['x64', 'ia32'].includes(process.arch);
  if (isX86Linux && TOOLS.every((tool) => findOnPath(tool)) && linksFor32Bits()) return;
  throw new Error(
    `Compiling ${what} needs Linux on x86 with ${TOOLS.join(', ')}, and gcc's 32-bit libraries. On Debian: apt-get install build-essential gcc-multilib flex bison bc xz-utils`,
  );
}
