// The XML that CI services read: a suite for each shell, and a case for each test.
import { toPlainText } from '../base/ansi.ts';
import { describeShells } from '../compare/wording.ts';
import { countTests } from './judge.ts';
import { tapProblem } from './tap.ts';
import type { ExecRun, Execution, TapTest } from './types.ts';

export interface JunitCase {
  name: string;
  durationMs?: number;
  problem?: { tag: 'failure' | 'error' | 'skipped'; message: string; text?: string };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML cannot hold most control characters, even as references. */
function escapeXml(text: string): string {
  return toPlainText(text.toWellFormed())
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeXml(String(value))}"`))
    .join('');
}

function testCase({ name, status, reason, durationMs, diagnostics }: TapTest): JunitCase {
  if (status === 'passed') return { name, durationMs };
  if (status === 'failed')
    return { name, durationMs, problem: { tag: 'failure', message: 'not ok', text: diagnostics } };
  return { name, durationMs, problem: { tag: 'skipped', message: reason ?? status } };
}

/** The command is a case of its own where there are no tests, or where they do not explain its failure. */
function casesOf({ verdict, status, result, output, tap }: ExecRun, command: string): JunitCase[] {
  const tests = tap?.tests.map(testCase) ?? [];
  const whole: JunitCase = { name: command, durationMs: result.durationMs };
  if (verdict === 'passed') return tests.length > 0 ? tests : [whole];
  const ranToEnd = verdict === 'failed' && result.outcome === 'exited' && tap && !tapProblem(tap);
  if (ranToEnd && countTests(tap, 'failed') > 0) return tests;
  const text = [output, result.notice].filter(Boolean).join('\n');
  return [
    ...tests,
    { ...whole, problem: { tag: verdict === 'error' ? 'error' : 'failure', message: status, text } },
  ];
}

function totalsOf(cases: readonly JunitCase[]) {
  const count = (tag: string): number => cases.filter(({ problem }) => problem?.tag === tag).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
  };
}

function caseToXml({ name, durationMs, problem }: JunitCase, classname: string): string {
  const start = `<testcase${attributes({ classname, name, time: durationMs && durationMs / 1000 })}`;
  if (!problem) return `${start}/>`;
  const { tag, message, text = '' } = problem;
  return `${start}><${tag}${attributes({ message })}>${escapeXml(text)}</${tag}></testcase>`;
}

export function toJunit(
  name: string,
  suites: { name: string; cases: JunitCase[]; durationMs?: number }[],
): string {
  const lines = suites.flatMap(({ name, cases, durationMs }) => [
    `  <testsuite${attributes({ name, ...totalsOf(cases), time: durationMs && durationMs / 1000 })}>`,
    ...cases.map((each) => `    ${caseToXml(each, name)}`),
    '  </testsuite>',
  ]);
  const root = `<testsuites${attributes({ name, ...totalsOf(suites.flatMap(({ cases }) => cases)) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...lines, '</testsuites>', ''].join('\n');
}

export function executionToJunit({ command, runs }: Execution): string {
  const name = command.join(' ');
  return toJunit(
    name,
    runs.map((run) => ({
      name: describeShells([run.shell]),
      cases: casesOf(run, name),
      durationMs: run.result.durationMs,
    })),
  );
}
