import { mapConcurrently } from '../../base/concurrently.ts';
import { InputError, messageOf } from '../../base/errors.ts';
import { chainOf } from '../../blocks/block.ts';
import { matches, tidy } from '../../blocks/match.ts';
import { describeShells, diffText, formatLines, selectShells } from '../../compare/index.ts';
import { readMounts } from '../../files/node/read-folder.ts';
import { DEFAULT_SHELL, GuestLoadError } from '../../sandbox/index.ts';
import { createSandbox } from '../../sandbox/node/index.ts';
import { type Document, readDocument } from './document.ts';
import type { DocExample, OutputBlock } from './examples.ts';
import { type Observation, type Runner, runExample } from './run-example.ts';
import type { Update } from './update.ts';

export interface TestOptions {
  shell?: string[];
  mount?: string[];
  /** In milliseconds. */
  timeout: number;
  jobs: number;
  update?: boolean;
}

/** What each example printed, or why it could not be run. */
type Observed = Map<DocExample, Promise<Observation[] | string> | undefined>;

type Tally = Record<'passed' | 'updated' | 'failed' | 'not run', number>;

function expectedOutput({ output, attributes }: DocExample): OutputBlock | undefined {
  return 'skip' in attributes ? undefined : output;
}

/** One report for each way in which the example went wrong, naming the shells that it went wrong on. */
function describeFailures(expected: string, observations: Observation[]): string[] {
  const failures = new Map<string, Observation[]>();
  for (const observation of observations) {
    const { output, problem } = observation;
    const diff = matches(expected, output) ? [] : diffText(tidy(expected), output);
    if (!problem && diff.length === 0) continue;
    const headline = problem ?? 'the output differs (- the document, + the run)';
    const report = [
      headline,
      formatLines(diff, { color: process.stdout.isTTY && process.stdout.hasColors() }),
    ]
      .join('\n')
      .trimEnd();
    failures.set(report, [...(failures.get(report) ?? []), observation]);
  }
  return [...failures].map(([report, on]) => `on ${describeShells(on.map(({ shell }) => shell))}: ${report}`);
}

/** The text that would make the example pass, if one would. */
function agreedOutput(observations: Observation[]): string | undefined {
  const output = observations[0]?.output;
  return observations.every((other) => !other.problem && other.output === output) ? output : undefined;
}

/** Starts every example of every document, so that all the machines have work while the first is reported. */
function observeAll(documents: Document[], runner: Runner): Observed {
  const chains = documents.flatMap(({ examples }) =>
    examples.flatMap((example, index) =>
      expectedOutput(example) ? [{ example, earlier: examples.slice(0, index) }] : [],
    ),
  );
  const outcomes = mapConcurrently(chains, runner.sandbox.jobs, async ({ example, earlier }) => {
    try {
      return await runExample(chainOf(example, earlier), runner);
    } catch (error) {
      if (error instanceof GuestLoadError) throw error;
      return messageOf(error);
    }
  });
  return new Map(chains.map(({ example }, index) => [example, outcomes[index]]));
}

async function testDocument(document: Document, observed: Observed, shouldUpdate: boolean, tally: Tally) {
  const updates: Update[] = [];
  for (const example of document.examples) {
    const block = expectedOutput(example);
    const observations = await observed.get(example);
    if (!block || observations === undefined) {
      tally['not run']++;
      continue;
    }
    let failures: string[];
    let text: string | undefined;
    if (typeof observations === 'string') {
      failures = [observations];
    } else {
      failures = describeFailures(block.text, observations);
      text = agreedOutput(observations);
      if (
        shouldUpdate &&
        failures.length > 0 &&
        observations.some(({ output }) => output !== observations[0]?.output)
      ) {
        failures.push('not updated, because the shells differ; choose one with shell=ID after the language');
      }
    }

    const place = `${document.path}:${example.line}`;
    if (failures.length === 0) {
      tally.passed++;
    } else if (shouldUpdate && text !== undefined) {
      tally.updated++;
      updates.push({ block, text });
    } else {
      tally.failed++;
      for (const failure of failures) console.log(`${place}: ${failure}\n`);
    }
  }
  if (updates.length === 0) return;
  await document.update(updates);
  console.log(`${document.path}: updated ${updates.length === 1 ? '1 block' : `${updates.length} blocks`}`);
}

/** Prints a report, and resolves to whether every example passed or was updated. */
export async function testDocuments(paths: string[], options: TestOptions): Promise<boolean> {
  const documents = await Promise.all([...new Set(paths)].map(readDocument));
  if (!documents.some(({ examples }) => examples.some(expectedOutput))) {
    throw new InputError('Nothing to test: no bash block is followed by an output block.');
  }
  const mounts = await readMounts(options.mount ?? [], {
    onNotice: (text) => console.error(`bashlab: ${text}`),
  });

  const tally: Tally = { passed: 0, updated: 0, failed: 0, 'not run': 0 };
  const sandbox = await createSandbox({ jobs: options.jobs });
  try {
    const shells = selectShells(sandbox.shells, options.shell ?? [DEFAULT_SHELL]);
    const runner = { sandbox, shells, mounts, timeoutMs: options.timeout };
    const observed = observeAll(documents, runner);
    for (const document of documents) await testDocument(document, observed, options.update ?? false, tally);
  } finally {
    await sandbox.close();
  }
  const counts = Object.entries(tally).filter(([name, count]) => count > 0 || name === 'passed');
  console.log(counts.map(([name, count]) => `${count} ${name}`).join(', '));
  return tally.failed === 0;
}
