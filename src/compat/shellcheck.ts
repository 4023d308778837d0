import * as z from 'zod/mini';
import type { FileTree } from '../files/types.ts';
import type { Sandbox } from '../sandbox/index.ts';
import { Lines } from './lines.ts';
import type { Span } from './types.ts';

export interface Edit extends Span {
  text: string;
}

export interface Lint extends Span {
  /** Such as `SC2086`. */
  code: string;
  level: 'error' | 'warning' | 'info' | 'style';
  message: string;
  /** Empty when ShellCheck has no fix. */
  fix: Edit[];
}

export interface LintRequest {
  path: string;
  text: string;
  /** The other files, which `source` may name. */
  files?: FileTree;
  /** The id of the shell that a script with no `#!` line is meant for. */
  shell?: string;
  signal?: AbortSignal;
}

/** ShellCheck runs about a hundred times slower in the guest, and its time grows faster than the script. */
const TIMEOUT_MINUTES = 5;

const DIALECTS = new Map([
  ['dash', 'dash'],
  ['ash', 'busybox'],
  ['mksh', 'ksh'],
]);

const place = { line: z.number(), column: z.number(), endLine: z.number(), endColumn: z.number() };
const replacement = z.object({ ...place, replacement: z.string() });
const reportSchema = z.object({
  comments: z.array(
    z.object({
      ...place,
      code: z.number(),
      level: z.enum(['error', 'warning', 'info', 'style']),
      message: z.string(),
      fix: z.nullable(z.object({ replacements: z.array(replacement) })),
    }),
  ),
});

/** Reads the output of `shellcheck --format=json1`, whose columns count code points. */
function readReport(json: string, text: string): Lint[] {
  const lines = new Lines(text);
  const offsetOf = (line: number, column: number) =>
    lines.startOf(line) + [...lines.textOf(line)].slice(0, column - 1).join('').length;
  const spanOf = (at: Record<keyof typeof place, number>): Span => ({
    pos: offsetOf(at.line, at.column),
    end: offsetOf(at.endLine, at.endColumn),
  });
  return reportSchema.parse(JSON.parse(json)).comments.map((comment) => ({
    ...spanOf(comment),
    code: `SC${comment.code}`,
    level: comment.level,
    message: comment.message,
    fix: (comment.fix?.replacements ?? []).map((edit) => ({ ...spanOf(edit), text: edit.replacement })),
  }));
}

/** Runs the real ShellCheck in the guest. Throws an error that is fit to show if it gives no report. */
export async function runShellCheck(sandbox: Sandbox, request: LintRequest): Promise<Lint[]> {
  const { path, text, files, shell = '', signal } = request;
  const namesShell = /^#!|^\s*#\s*shellcheck .*\bshell=/m.test(text);
  const result = await sandbox.run({
    entry: '.bashlab-shellcheck',
    script: 'exec shellcheck "$@"',
    args: [
      '--format=json1',
      '--external-sources',
      '--source-path=SCRIPTDIR',
      // "Not following": libraries are left out on purpose, since each would cost more than the script.
      '--exclude=SC1091',
      ...(namesShell ? [] : [`--shell=${DIALECTS.get(shell) ?? 'bash'}`]),
      `./${path}`,
    ],
    files: { ...files, [path]: text },
    timeoutMs: TIMEOUT_MINUTES * 60_000,
    signal,
  });
  signal?.throwIfAborted();
  if (result.outcome === 'timeout')
    throw new Error(`ShellCheck did not finish in ${TIMEOUT_MINUTES} minutes.`);
  if (result.exitCode <= 1 && result.stdout !== '') return readReport(result.stdout, text);
  const reason = result.notice ?? (result.stderr.trim() || `It ended with status ${result.exitCode}.`);
  throw new Error(`ShellCheck could not check ${path}. ${reason}`);
}
