import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { describeShells, selectShells } from '../../compare/index.ts';
import { execCommand } from '../../exec/exec-command.ts';
import { formatExecution, formatRow } from '../../exec/format.ts';
import { executionToJunit } from '../../exec/junit.ts';
import { writeChanges } from '../../exec/node/write-changes.ts';
import type { ExecOptions, ExecRun, Execution, ExecVerdict } from '../../exec/types.ts';
import { checkFolderName, explainFileError } from '../../files/node/file-error.ts';
import { DEFAULT_SHELL, explainFailure, HOME } from '../../sandbox/index.ts';
import { createSandbox, listShells } from '../../sandbox/node/index.ts';
import { suggestNoIgnore } from '../run/host-files.ts';
import { interruptible } from '../run/interrupt.ts';
import { runToJson } from '../run/json.ts';
import { readSetting, type SettingFlags } from '../run/read-setting.ts';
import { Progress } from './progress.ts';

export interface ExecFlags extends SettingFlags {
  dir: string;
  shell?: string[];
  jobs: number;
  /** In milliseconds. */
  timeout: number;
  out?: string;
  junit?: string;
  json?: boolean;
  verbose?: boolean;
}

const EXIT_BY_VERDICT: Record<ExecVerdict, number> = { passed: 0, failed: 1, error: 2 };

const warn = (message: string) => console.error(`bashlab: ${message}`);
const hasColor = () => process.stdout.isTTY && process.stdout.hasColors();

async function onDisk(path: string, work: Promise<unknown>): Promise<void> {
  await work.catch((error: unknown) => {
    throw explainFileError(error, path);
  });
}

/** A place that cannot be written must show before the suite has run, and an old report must not outlast a crash. */
async function prepareOutputs({ out, junit }: ExecFlags): Promise<void> {
  if (out !== undefined) {
    checkFolderName(out);
    await onDisk(out, mkdir(out, { recursive: true }));
  }
  if (junit === undefined) return;
  if (junit === '') throw new InputError('The name of the JUnit file is empty.');
  await onDisk(junit, mkdir(dirname(junit), { recursive: true }));
  await onDisk(junit, writeFile(junit, ''));
}

async function execWithProgress(options: ExecOptions, { jobs, json }: ExecFlags): Promise<Execution> {
  const sandbox = await createSandbox({ jobs });
  const progress = new Progress();
  try {
    return await execCommand(sandbox, {
      ...options,
      onStart: (shell) => progress.start(shell),
      onOutput: (shell, stream, bytes) => void (stream === 'stdout' && progress.read(shell, bytes)),
      onEnd(run) {
        progress.end(run.shell);
        if (!json) console.log(formatRow(run, { color: hasColor() }));
      },
    });
  } finally {
    progress.close();
    await sandbox.close();
  }
}

async function saveChanges(out: string, { shell, result: { changes } }: ExecRun): Promise<void> {
  const problems = changes
    ? [...changes.problems, ...(await writeChanges(join(out, shell.id), changes.files))]
    : ['The run was cut off, so its files are lost.'];
  for (const problem of problems) warn(`--out, ${describeShells([shell])}: ${problem}`);
}

function hintsFor({ result, output }: ExecRun, options: ExecOptions, dir: string): (string | undefined)[] {
  const { command, folder = {}, folderName = 'project' } = options;
  if (result.didNotStart && /\s/.test(command[0] ?? '')) {
    return ["No shell reads the command. For a line of bash, write: -- bash -c 'LINE'"];
  }
  return [
    result.outcome === 'timeout' ? '--timeout sets another limit.' : undefined,
    suggestNoIgnore(output, dir, folder, `${HOME}/${folderName}`) ?? explainFailure(output),
  ];
}

/** Programs read this, so fields may be added but never changed. */
function toJson({ verdict, summary, command, runs, notRun, warnings }: Execution) {
  const results = runs.map((run) => {
    const { changes } = run.result;
    const files = changes && { changed: Object.keys(changes.files), deleted: changes.deleted };
    return { ...runToJson(run), verdict: run.verdict, status: run.status, tests: run.tap?.tests, ...files };
  });
  return { passed: verdict === 'passed', verdict, summary, command, results, notRun, warnings };
}

function print(execution: Execution, { shell = [], json, verbose }: ExecFlags): void {
  if (json) return void process.stdout.write(`${JSON.stringify(toJson(execution), null, 2)}\n`);
  const notRun = shell.includes('all');
  process.stdout.write(
    `\n${formatExecution(execution, { color: hasColor(), rows: false, notRun, verbose })}`,
  );
  if (notRun && execution.notRun.length > 0)
    warn('`bashlab shells add VERSION...` installs older versions of bash');
}

/** Resolves to the command's exit code. */
export async function execInFolder(command: string[], flags: ExecFlags): Promise<number> {
  const { shell: shells = [DEFAULT_SHELL], out, junit } = flags;
  const installed = await listShells();
  // A mistake in the command is reported before the guest is started.
  selectShells(installed, shells);
  // What an earlier run wrote must not become this one's input.
  const earlier = [...(out ? installed.map(({ id }) => join(out, id)) : []), ...(junit ? [junit] : [])];
  const setting = await readSetting(flags, earlier);
  await prepareOutputs(flags);
  const options = {
    ...setting,
    command,
    shells,
    timeoutMs: flags.timeout,
    collectChanges: out !== undefined,
  };

  return interruptible(async (signal) => {
    const execution = await execWithProgress({ ...options, signal }, flags);
    print(execution, flags);
    const failed = execution.runs.filter(({ verdict }) => verdict !== 'passed');
    for (const hint of new Set(failed.flatMap((run) => hintsFor(run, options, flags.dir))))
      if (hint) warn(hint);
    if (junit) await onDisk(junit, writeFile(junit, executionToJunit(execution)));
    if (out) for (const run of execution.runs) await saveChanges(out, run);
    return EXIT_BY_VERDICT[execution.verdict];
  });
}
