import { forEachChild, parse, type SyntaxNode } from 'unbash';
import type { Trace } from '../types.ts';

const COMMANDS = new Set(['Command', 'TestCommand', 'ArithmeticCommand']);
const HEADS = new Set(['For', 'ArithmeticFor', 'Select', 'Case']);

/** The first and last line of each thing in the script that would be a step if it ran. */
function commandLines(source: string): [first: number, last: number][] {
  const lineAt = new Uint32Array(source.length + 1);
  for (let at = 0, line = 1; at <= source.length; at++) lineAt[at] = source[at] === '\n' ? line++ : line;

  const found: [number, number][] = [];
  const pending: SyntaxNode[] = [...parse(source).commands];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const first = lineAt[node.pos] ?? 0;
    if (HEADS.has(node.type)) found.push([first, first]);
    if (COMMANDS.has(node.type)) found.push([first, lineAt[node.end - 1] ?? first]);
    else forEachChild(node, (child) => void pending.push(child));
  }
  return found;
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** The lines of a file that hold commands, none of which ran. A recording that was cut short cannot tell. */
export function findUnrunLines(trace: Trace, file: string, source: string): Set<number> {
  const steps = trace.steps.filter((step) => step.file === file);
  if (trace.truncated || steps.length === 0) return new Set();
  const ran = new Set(steps.flatMap(({ line, endLine = line }) => range(line, endLine)));
  const unrun = commandLines(source).map(([first, last]) => range(first, last));
  return new Set(unrun.filter((lines) => !lines.some((line) => ran.has(line))).flat());
}
