import { type Command, InvalidArgumentError } from 'commander';
import { messageOf } from '../../base/errors.ts';
import type { Analysis, Finding } from '../../compat/types.ts';
import { concerns, isNewer, parseVersion } from '../../compat/versions.ts';
import type { ScriptFileOptions } from '../../files/node/read-file.ts';
import { BASH_VERSIONS, type BashVersion } from '../../sandbox/index.ts';
import { encodingOption, rawOption } from '../options.ts';

const EXIT_PAST_TARGET = 1;
const EXIT_NO_ANSWER = 2;

interface CheckOptions extends ScriptFileOptions {
  target?: BashVersion;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command('check')
    .description('find the oldest bash that scripts need, without running them')
    .argument('<file...>', 'the scripts; - is standard input')
    .option('--target <version>', 'exit 1 if a script needs a newer bash than this, such as 3.2', parseTarget)
    .option('--json', 'print { minimumVersion, findings }, or for several files a list of them')
    .addOption(rawOption())
    .addOption(encodingOption())
    .action(check);
}

function parseTarget(text: string): BashVersion {
  const version = parseVersion(text);
  if (version) return version;
  throw new InvalidArgumentError(`Choose one of ${BASH_VERSIONS.join(', ')}.`);
}

async function analyzeFile(path: string, options: CheckOptions): Promise<Analysis> {
  const { analyze } = await import('../../compat/index.ts');
  const { readScriptFile } = await import('../../files/node/read-file.ts');
  const { content, notices } = await readScriptFile(path, options);
  for (const notice of notices) console.error(`bashlab: ${notice}`);
  if (typeof content === 'string') return analyze(content);
  // Like bash, this refuses a binary file but accepts a script with a binary payload after its last line.
  const text = new TextDecoder().decode(content);
  if (/^[^\n]*\0/.test(text)) throw new Error(`${path} is a binary file, not a script.`);
  return analyze(text);
}

const LABELS = { feature: '', behaviour: 'note: ', error: 'syntax error: ', warning: 'warning: ' };

function describeFinding(path: string, finding: Finding): string {
  const line = `${path}:${finding.line}:${finding.column}: ${LABELS[finding.kind]}${finding.message}`;
  return 'suggestion' in finding ? `${line}\n    ${finding.suggestion}` : line;
}

function hasErrors({ findings }: Analysis): boolean {
  return findings.some(({ kind }) => kind === 'error');
}

function describe(path: string, analysis: Analysis, target: BashVersion | undefined): string {
  const { minimumVersion, findings } = analysis;
  const shown = findings.filter((finding) => (target ? concerns(finding, target) : true));
  let verdict = `needs bash ${minimumVersion}+`;
  if (hasErrors(analysis)) verdict = `has syntax errors; what could be read ${verdict}`;
  if (target && isNewer(minimumVersion, target)) verdict += `, past the target ${target}`;
  return [...shown.map((finding) => describeFinding(path, finding)), `${path}: ${verdict}`].join('\n');
}

function statusOf(analysis: Analysis, target: BashVersion | undefined): number {
  if (hasErrors(analysis)) return EXIT_NO_ANSWER;
  return target && isNewer(analysis.minimumVersion, target) ? EXIT_PAST_TARGET : 0;
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  const reports: ({ file: string } & (Analysis | { error: string }))[] = [];
  let status = 0;
  for (const file of paths) {
    try {
      const analysis = await analyzeFile(file, options);
      status = Math.max(status, statusOf(analysis, options.target));
      if (!options.json) console.log(describe(file, analysis, options.target));
      else if (paths.length === 1) console.log(JSON.stringify(analysis, null, 2));
      else reports.push({ file, ...analysis });
    } catch (error) {
      // One file that cannot be read does not hide the answers for the others.
      console.error(`bashlab: ${messageOf(error)}`);
      reports.push({ file, error: messageOf(error) });
      status = EXIT_NO_ANSWER;
    }
  }
  if (options.json && paths.length > 1) console.log(JSON.stringify(reports, null, 2));
  process.exitCode = status;
}
