import shfmtUrl from '@wasm-fmt/shfmt/wasm?url';
import { createBirpc } from 'birpc';
import { formatScript } from '../../../compat/format.ts';
import { createShfmt, type Shfmt } from '../../../compat/formatter/shfmt.ts';
import { type Analysis, analyze } from '../../../compat/index.ts';
import { findDefinitions, findNameAt } from '../../../compat/outline.ts';

/** More of one kind tell nothing new, and copying and drawing them would hold up the page. */
const MAX_OF_ONE_KIND = 100;

export interface FileAnalysis extends Analysis {
  /** Some findings were left out. */
  abridged: boolean;
}

let shfmt: Shfmt | undefined;

async function loadShfmt(): Promise<Shfmt> {
  try {
    return createShfmt(await WebAssembly.compile(await (await fetch(shfmtUrl)).arrayBuffer()));
  } catch (cause) {
    throw new Error('The formatter could not be loaded. Check the network, and try again.', { cause });
  }
}

const service = {
  findDefinitions,
  findNameAt,

  analyze(text: string): FileAnalysis {
    const analysis = analyze(text);
    const { findings } = analysis;
    const counts = new Map<string, number>();
    const kept = findings.filter(({ id }) => {
      const count = (counts.get(id) ?? 0) + 1;
      counts.set(id, count);
      return count <= MAX_OF_ONE_KIND;
    });
    return { ...analysis, findings: kept, abridged: kept.length < findings.length };
  },

  async format(text: string, indent: number): Promise<string> {
    shfmt ??= await loadShfmt();
    return formatScript(shfmt, text, indent);
  },
};

export type Service = typeof service;

createBirpc(service, {
  post: (message) => postMessage(message),
  on: (listener) => addEventListener('message', ({ data }) => listener(data)),
});
