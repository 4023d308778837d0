import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { mapConcurrently } from '../../base/concurrently.ts';
import { InputError, messageOf } from '../../base/errors.ts';
import { chainOf } from '../../blocks/block.ts';
import { selectShells } from '../../compare/index.ts';
import { explainFileError } from '../../files/node/file-error.ts';
import { readMounts } from '../../files/node/read-folder.ts';
import { DEFAULT_SHELL, GuestLoadError } from '../../sandbox/index.ts';
import { createSandbox } from '../../sandbox/node/index.ts';
import { type Document, readDocument } from './document.ts';
import type { DocExample } from './examples.ts';
import { findDocuments } from './find-documents.ts';
import { describeFailures, planUpdate } from './judge.ts';
import {
  formatCounts,
  formatUpdated,
  formatVerdict,
  type ReportOptions,
  type Verdict,
  verdictsToJunit,
} from './report.ts';
import { type Runner, runExample } from './run-example.ts';
import type { Update } from './update.ts';

export interface TestOptions extends ReportOptions {
  shell?: string[];
  mount?: string[];
  /** In milliseconds. */
  timeout: number;
  jobs: number;
  update?: boolean;
  junit?: string;
}

type Outcome = Verdict & { update?: Update };

function notRun({ path }: Document, { line, notRun: reason }: DocExample): Verdict {
  return { path, line, status: 'not run', failures: [], reason };
}

async function testExample(
  document: Document,
  example: DocExample,
  runner: Runner,
  options: TestOptions,
): Promise<Outcome> {
  if (example.notRun) return notRun(document, example);
  const { path, examples } = document;
  const { line } = example;
  try {
    if (example.error) throw new InputError(example.error);
    const earlier = examples.slice(0, examples.indexOf(example));
    const observations = await runExample(chainOf(example, earlier), runner);
    const color = options.format === 'text' && process.stdout.isTTY && process.stdout.hasColors();
    const failures = describeFailures(example, observations, color);
    if (failures.length === 0) return { path, line, status: 'passed', failures };

    const update = options.update ? planUpdate(example, observations) : undefined;
    if (typeof update === 'object') return { path, line, status: 'updated', failures: [], update };
    if (update) failures.push({ line, text: `not updated, because ${update}` });
    return { path, line, status: 'failed', failures };
  } catch (error) {
    if (error instanceof GuestLoadError) throw error;
    return { path, line, status: 'failed', failures: [{ line, text: messageOf(error) }] };
  }
}

function print(verdict: Verdict, options: ReportOptions): void {
  for (const text of formatVerdict(verdict, options)) console.log(text);
}

/** Starts every example of every document, so that all the machines have work while the first is reported. */
async function testAll(documents: Document[], runner: Runner, options: TestOptions): Promise<Verdict[]> {
  const all = documents.flatMap((document) => document.examples.map((example) => ({ document, example })));
  const pending = mapConcurrently(all, runner.sandbox.jobs, ({ document, example }) =>
    testExample(document, example, runner, options),
  );
  const verdicts: Verdict[] = [];
  for (const document of documents) {
    const updates: Update[] = [];
    for (const each of pending.slice(verdicts.length, verdicts.length + document.examples.length)) {
      const { update, ...verdict } = await each;
      print(verdict, options);
      verdicts.push(verdict);
      if (update) updates.push(update);
    }
    if (updates.length === 0) continue;
    await document.update(updates);
    console.log(formatUpdated(document.path, updates.length, options));
  }
  return verdicts;
}

async function writeJunit(path: string, verdicts: Verdict[]): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, verdictsToJunit(verdicts));
  } catch (error) {
    throw explainFileError(error, path);
  }
}

/** Prints a report, and resolves to whether every example passed or was updated. */
export async function testDocuments(paths: string[], options: TestOptions): Promise<boolean> {
  const documents: Document[] = [];
  for (const path of await findDocuments(paths)) documents.push(await readDocument(path));
  if (documents.every(({ examples }) => examples.every((example) => example.notRun))) {
    const verdicts = documents.flatMap((document) => document.examples.map((each) => notRun(document, each)));
    for (const verdict of verdicts) print(verdict, options);
    throw new InputError(
      `Nothing to test: no shell block that may run shows its output (${formatCounts(verdicts)}).`,
    );
  }
  const mounts = await readMounts(options.mount ?? [], {
    onNotice: (text) => console.error(`bashlab: ${text}`),
  });

  const sandbox = await createSandbox({ jobs: options.jobs });
  try {
    const shells = selectShells(sandbox.shells, options.shell ?? [DEFAULT_SHELL]);
    const verdicts = await testAll(
      documents,
      { sandbox, shells, mounts, timeoutMs: options.timeout },
      options,
    );
    console.log(formatCounts(verdicts));
    if (options.junit) await writeJunit(options.junit, verdicts);
    return verdicts.every(({ status }) => status !== 'failed');
  } finally {
    await sandbox.close();
  }
}
