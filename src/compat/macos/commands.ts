import type { Argument } from '../tree/call.ts';
import type { Script } from '../tree/script.ts';
import type { Site } from '../tree/sites.ts';
import { sketch } from '../tree/words.ts';
import { findLinuxPath, findMissingCommand } from './missing.ts';
import { findOperandProblems } from './operands.ts';
import { readUsage, type Usage } from './options.ts';
import type { ToolProblem } from './problem.ts';
import { findSedProblems } from './sed.ts';
import { TOOLS } from './tools.ts';

/** Commands that run another on the same machine, with their options that take a value. */
const WRAPPERS = new Map([
  ['sudo', /^-\w*[ugCDhp]$/],
  ['env', /^-[uCPS]$/],
  ['exec', /^-a$/],
  ['nice', /^-n$/],
  ['nohup', /^$/],
  ['xargs', /^-\w*[adEIJLnPRSs]$/],
]);

/** No script wraps a command more often, and the limit keeps the time in proportion. */
const MAX_WRAPPING = 4;

const READS_FILES = /^(\.|source|awk|cat|cd|cut|e?grep|head|ls|readlink|sed|tail|wc)$/;

/** The commands that a command runs, each as its words. */
function innerCommands(tool: string, args: readonly Argument[]): (readonly Argument[])[] {
  if (tool === 'find') {
    const commands: Argument[][] = [];
    let open: Argument[] | undefined;
    for (const arg of args) {
      if (arg.text === ';' || arg.text === '+') open = undefined;
      else if (open) open.push(arg);
      else if (/^-(exec|ok)(dir)?$/.test(arg.text)) {
        open = [];
        commands.push(open);
      }
    }
    return commands;
  }
  const takesValue = WRAPPERS.get(tool);
  if (!takesValue) return [];
  let next = 0;
  for (let arg = args[0]; arg && /^(-|\w+=)/.test(arg.text); arg = args[next])
    next += takesValue.test(arg.text) ? 2 : 1;
  return [args.slice(next)];
}

function problemsOfCommand([at, ...args]: readonly Argument[], depth: number): ToolProblem[] {
  if (!at || depth > MAX_WRAPPING) return [];
  const tool = at.text.replace(/^(\/usr)?\/s?bin\//, '');
  const spec = TOOLS.get(tool);
  const usage: Usage = spec
    ? readUsage(tool, at, args, spec)
    : { tool, at, args, options: [], operands: [], problems: [] };
  // `xargs` adds operands that the text does not show.
  const inOperands = depth > 0 && tool === 'paste' ? [] : findOperandProblems(usage);
  return [
    ...findMissingCommand(tool, at),
    ...(tool === 'sed' ? findSedProblems(usage) : []),
    ...(usage.problems.length > 0 ? usage.problems : inOperands),
    ...(READS_FILES.test(tool) ? filesOf(tool, args).flatMap((arg) => findLinuxPath(arg.text, arg)) : []),
    ...innerCommands(tool, args).flatMap((words) => problemsOfCommand(words, depth + 1)),
  ];
}

/** The first operand of these is a pattern or a program, such as `/proc/d`. */
function filesOf(tool: string, args: readonly Argument[]): Argument[] {
  return args.filter(({ text }) => !text.startsWith('-')).slice(/awk|grep|sed/.test(tool) ? 1 : 0);
}

/** What would go wrong at a site if macOS got there. */
export function findToolProblems(site: Site, script: Script): ToolProblem[] {
  const { node } = site;
  if (node.type === 'Redirect') return findLinuxPath(sketch(node.target), node.target ?? node);
  const call = script.callAt(site);
  return call ? problemsOfCommand([call.at, ...call.args], 0) : [];
}
