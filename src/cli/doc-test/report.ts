import { normalize } from '../../compat/follow-sources.ts';
import { type JunitCase, toJunit } from '../../exec/junit.ts';
import { escapeData, workflowCommand } from '../github.ts';
import type { Failure } from './judge.ts';

const STATUSES = ['passed', 'updated', 'failed', 'not run'] as const;

export interface Verdict {
  path: string;
  line: number;
  status: (typeof STATUSES)[number];
  failures: Failure[];
  /** Why it was not run. */
  reason?: string;
}

export interface ReportOptions {
  format: 'text' | 'github';
  listNotRun?: boolean;
}

export function formatVerdict({ path, line, failures, reason }: Verdict, options: ReportOptions): string[] {
  const notes = reason && options.listNotRun ? [{ line, text: `not run: ${reason}` }] : [];
  if (options.format === 'text') {
    return [
      ...failures.map(({ line, text }) => `${path}:${line}: ${text}\n`),
      ...notes.map(({ text }) => `${path}:${line}: ${text}`),
    ];
  }
  return [...failures, ...notes].map(({ line, text }) =>
    workflowCommand(
      reason ? 'notice' : 'error',
      { file: normalize(path), line, title: 'bashlab test' },
      text,
    ),
  );
}

export function formatUpdated(path: string, count: number, { format }: ReportOptions): string {
  const text = `${path}: updated ${count === 1 ? '1 block' : `${count} blocks`}`;
  return format === 'github' ? escapeData(`bashlab: ${text}`) : text;
}

export function formatCounts(verdicts: readonly Verdict[]): string {
  return STATUSES.flatMap((status) => {
    const count = verdicts.filter((verdict) => verdict.status === status).length;
    return count > 0 || status === 'passed' ? `${count} ${status}` : [];
  }).join(', ');
}

function toCase({ path, line, failures, reason }: Verdict): JunitCase {
  const name = `${path}:${line}`;
  if (reason) return { name, problem: { tag: 'skipped', message: reason } };
  const message = failures[0]?.text.split('\n')[0];
  if (message === undefined) return { name };
  const text = failures.map((failure) => `${path}:${failure.line}: ${failure.text}`).join('\n\n');
  return { name, problem: { tag: 'failure', message, text } };
}

/** A suite for each document, and a case for each block. */
export function verdictsToJunit(verdicts: readonly Verdict[]): string {
  const suites = [...new Set(verdicts.map(({ path }) => path))].map((name) => ({
    name,
    cases: verdicts.filter(({ path }) => path === name).map(toCase),
  }));
  return toJunit('bashlab test', suites);
}
