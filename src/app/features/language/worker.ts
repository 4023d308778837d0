import shfmtUrl from '@wasm-fmt/shfmt/wasm?url';
import { createBirpc } from 'birpc';
import { Checker, type ScriptText } from '../../../compat/check.ts';
import { readerOf } from '../../../compat/follow-sources.ts';
import { formatScript } from '../../../compat/format.ts';
import { createShfmt, type Shfmt } from '../../../compat/formatter/shfmt.ts';
import { findDefinitions, findNameAt } from '../../../compat/outline.ts';
import type { FileReport } from '../../../compat/report.ts';
import { findPasteProblems, firstOfEachKind, type PasteProblem } from '../../../files/paste.ts';
import { mayHavePasteProblems } from '../../../files/sniff.ts';
import type { Target } from '../../../project/target.ts';
import { HOME } from '../../../sandbox/paths.ts';

/** More of one kind tell nothing new, and copying and drawing them would hold up the page. */
const MAX_OF_ONE_KIND = 100;

export interface FileAnalysis extends FileReport {
  /** Some findings were left out. */
  abridged: boolean;
  /** The first of each kind of damage from copying. */
  pasted: PasteProblem[];
}

const checker = new Checker();

function toAnalysis(report: FileReport, text = ''): FileAnalysis {
  const { file, minimumVersion, findings, unread } = report;
  const counts = new Map<string, number>();
  const kept = findings.filter(({ id }) => {
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return count <= MAX_OF_ONE_KIND;
  });
  const pasted = mayHavePasteProblems(text) ? firstOfEachKind(findPasteProblems(text)) : [];
  return { file, minimumVersion, findings: kept, unread, abridged: kept.length < findings.length, pasted };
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

  /** Each script, and each other file that one of them sources. `texts` are all the project's text files, by path. */
  check(scripts: ScriptText[], texts: Map<string, string>, target: Target | undefined): FileAnalysis[] {
    const reports = checker.check(scripts, readerOf(Object.fromEntries(texts)), { target });
    const analyses = new Map<string, FileAnalysis>();
    for (const report of [...reports, ...reports.flatMap(({ sourced }) => sourced)]) {
      const file = report.file.replace(`${HOME}/`, '');
      if (!analyses.has(file)) analyses.set(file, toAnalysis({ ...report, file }, texts.get(file)));
    }
    return [...analyses.values()];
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
