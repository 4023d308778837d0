// Reads the Test Anything Protocol, as test runners write it. Indented subtests count as their parent's diagnostics.
import { stripEscapes } from '../base/ansi.ts';
import type { TapReport, TapTest } from './types.ts';

const PLAN = /^1\.\.(\d+)\s*(?:#.*)?$/s;
const TEST = /^(not )?ok(?:[ \t]+(\d+))?(?:[ \t]+-)?(?:[ \t](.*))?$/s;
const DIRECTIVE = /(?:^|\s)#\s?(skip|todo)\S*(.*)$/is;
const TIMING = / in (\d+)ms$/;
const BAIL_OUT = /^Bail out!(.*)/is;

function toTest(hasFailed: boolean, description: string, position: number): TapTest {
  const directive = DIRECTIVE.exec(description);
  const text = description.slice(0, directive?.index).trim();
  const timing = TIMING.exec(text);
  const kind = directive?.[1]?.toLowerCase();
  const reason = directive?.[2]?.trim();
  const failure = kind === 'todo' ? 'todo' : 'failed';
  return {
    name: text.slice(0, timing?.index).replaceAll('\\#', '#') || `test ${position}`,
    status: hasFailed ? failure : kind === 'skip' ? 'skipped' : 'passed',
    ...(reason && { reason }),
    ...(timing && { durationMs: Number(timing[1]) }),
    diagnostics: '',
  };
}

/** Nothing, unless the output has a plan, a version line, or tests that are numbered from 1. */
export function parseTap(stdout: string): TapReport | undefined {
  const report: TapReport = { tests: [] };
  const { tests } = report;
  let isTap = false;
  for (const line of stripEscapes(stdout).split(/\r?\n/)) {
    const test = TEST.exec(line);
    const plan = PLAN.exec(line);
    const bailOut = BAIL_OUT.exec(line);
    const last = tests.at(-1);
    isTap ||= plan !== null || /^TAP version \d+$/.test(line) || (!last && test?.[2] === '1');
    if (test) tests.push(toTest(test[1] !== undefined, test[3] ?? '', tests.length + 1));
    // A runner that loops over files prints a plan for each.
    else if (plan) report.planned = (report.planned ?? 0) + Number(plan[1]);
    else if (bailOut) report.bailedOut = bailOut[1]?.trim() ?? '';
    else if (last && line !== '') last.diagnostics += `${line}\n`;
  }
  return isTap ? report : undefined;
}

/** What is wrong with a report besides its failed tests. */
export function tapProblem({ tests, planned = 0, bailedOut }: TapReport): string | undefined {
  if (bailedOut !== undefined) return bailedOut ? `bailed out: ${bailedOut}` : 'bailed out';
  return tests.length < planned ? `only ${tests.length} of ${planned} planned tests ran` : undefined;
}

/** The output without the lines that only say that a test passed, or how many are to come. */
export function withoutPasses(output: string): string {
  const isNews = (line: string): boolean => !PLAN.test(line) && !(line.startsWith('ok') && TEST.test(line));
  return output
    .split('\n')
    .filter((line) => isNews(stripEscapes(line).trimEnd()))
    .join('\n');
}
