import { toText } from '../../base/bytes.ts';
import type { Sandbox } from '../../sandbox/index.ts';
import { ASK_BASH_VERSION } from '../../sandbox/shells.ts';

const I386 = 3;
const ARCHITECTURES: Record<number, string> = {
  8: 'MIPS',
  20: 'PowerPC',
  21: 'ppc64',
  22: 's390',
  40: 'ARM',
  62: 'amd64',
  183: 'arm64',
  243: 'RISC-V',
};

function checkArchitecture(program: Uint8Array, name: string): void {
  if (program.length < 20 || toText(program.subarray(0, 4)) !== '\x7fELF') {
    throw new Error(`${name} is neither a .deb nor a Linux executable.`);
  }
  const isLittleEndian = program[5] === 1;
  const machine = new DataView(program.buffer, program.byteOffset).getUint16(18, isLittleEndian);
  if (machine === I386) return;
  throw new Error(
    `${name} is built for ${ARCHITECTURES[machine] ?? 'another processor'}, and the guest runs i386.`,
  );
}

/** Starts the program in the guest, and resolves to the version of bash that it says it is. */
export async function identifyBash(sandbox: Sandbox, program: Uint8Array, name: string): Promise<string> {
  checkArchitecture(program, name);
  const { stdout, stderr, notice } = await sandbox.run({
    script: '/mnt/new/bash -c "$1" || ldd /mnt/new/bash',
    args: [ASK_BASH_VERSION],
    mounts: { new: { bash: { content: program, executable: true } } },
  });
  if (/^\d+\.\d+\.\d+\n$/.test(stdout)) return stdout.trim();
  const missing = new Set(Array.from(stdout.matchAll(/(\S+) => not found/g), ([, library]) => library));
  if (missing.size > 0)
    throw new Error(`${name} needs ${[...missing].join(' and ')}, which the guest does not have.`);
  const complaint = notice ?? stderr.replaceAll('/mnt/new/bash', name).trim().split('\n')[0];
  throw new Error(
    `${name} did not answer as bash does in the guest.${complaint ? ` It said: ${complaint}` : ''}`,
  );
}
