import { BUILTINS } from './builtins.ts';
import type { Reach } from './guards/reach.ts';
import type { Lines } from './lines.ts';
import { Paths } from './sourced.ts';
import type { Call } from './tree/call.ts';
import { argumentsOfBash, isComputed, isSource, quotedCodeOf } from './tree/quoted-code.ts';
import type { Script } from './tree/script.ts';
import { MAX_QUOTING_DEPTH, type NodeOf, placeInFile, type Site } from './tree/sites.ts';
import { UNKNOWN } from './tree/words.ts';
import type { Analysis, Span, Unread } from './types.ts';

const MESSAGES: Record<Unread['id'], string> = {
  eval: 'The code for this `eval` is put together at run time.',
  trap: 'The code for this `trap` is put together at run time.',
  shell: 'The code for this `bash` is known only at run time.',
  source: 'What is sourced here is known only at run time.',
  command: 'The name of this command is known only at run time.',
};

/** ShellCheck's way to name a file whose path is computed. */
const SOURCE_DIRECTIVE = /^\s*#\s*shellcheck\s.*\bsource=(?!\/dev\/null)(\S+)/;

function unreadAt(call: Call, node: NodeOf<'Command'>, site: Site): [Unread['id'], Span] | undefined {
  const quoted = quotedCodeOf(call, node);
  if (quoted) {
    return isComputed(quoted) || site.code.depth === MAX_QUOTING_DEPTH
      ? [quoted.runner, quoted.at]
      : undefined;
  }
  if (isSource(call)) return call.operands[0] && ['source', call.operands[0]];
  const args = argumentsOfBash(call);
  if (!args)
    return call.name.includes(UNKNOWN) && !call.name.includes('/') ? ['command', call.at] : undefined;
  const pipeline = site.parent?.node;
  const isFed = pipeline?.type === 'Pipeline' && pipeline.commands[0] !== node;
  const operand = args.find(({ text }) => !text.startsWith('-'));
  const readsInput = !operand || args.some(({ text }) => text === '-s');
  return (isFed && readsInput) || operand?.word.text.startsWith('<(') ? ['shell', call.at] : undefined;
}

/** The code that a script runs and the analysis of its text does not cover. */
export function findCoverage(
  script: Script,
  lines: Lines,
  reachOf: (site: Site) => Reach,
): Pick<Analysis, 'unread' | 'sourced'> {
  const coverage: Pick<Analysis, 'unread' | 'sourced'> = { unread: [], sourced: [] };
  const paths = new Paths(script);
  const functions = [...script.functions].filter((name) => BUILTINS.has(name));
  for (const site of script.sites) {
    const { node } = site;
    const call = script.callAt(site);
    if (!call || node.type !== 'Command') continue;
    const [id, span] = paths.isLoad(call)
      ? (['source', call.at] as const)
      : (unreadAt(call, node, site) ?? []);
    if (!id || !span) continue;
    const range = lines.rangeOf(placeInFile(site, span));
    const directed =
      id === 'source' && SOURCE_DIRECTIVE.exec(lines.textOf(range.line - 1).slice(0, 500))?.[1];
    const file = paths.sourcedBy(call) ?? (directed ? { path: directed, base: 'cwd' as const } : undefined);
    if (file?.path === '/dev/null') continue;
    if (file && !file.path.startsWith('/dev/')) {
      const context = { versions: reachOf(site), options: script.options.allOn(site), functions };
      coverage.sourced.push({ ...range, ...file, context });
    } else if (!site.code.isPartial && reachOf(site).length > 0) {
      coverage.unread.push({ id, ...range, message: MESSAGES[id] });
    }
  }
  return coverage;
}
