// A session is commands at prompts, each followed by what it printed.
import { parse } from 'unbash';
import { matches, tidy } from './match.ts';
import { isSession, PROMPT } from './prompt.ts';

export interface SessionCommand {
  /** Without its prompts. */
  code: string;
  /** Its lines as they were written. */
  typed: string[];
  output: string[];
  /** The blank lines and comments before the next prompt. */
  notes: string[];
  /** The index of its first line in the block. */
  index: number;
}

const SECOND_PROMPT = /^>(?: |$)/;
const NOTE = /^\s*(?:#+(?: |$)|$)/;

/** Whether bash would ask for another line. If it would not, a word on the next line is a command of its own. */
function isUnfinished(code: string): boolean {
  const { commands, errors = [] } = parse(`${code}\nnext\n`);
  if (errors.length > 0) return !errors[0]?.message.startsWith('unexpected');
  return commands.at(-1)?.pos !== code.length + 1;
}

/** The lines of the command that `lines` begin with. A `>` is a prompt only there, since output may start so too. */
function takeCommand([first = '', ...rest]: string[]): string[] {
  const hasPrompts = SECOND_PROMPT.test(rest[0] ?? '');
  const taken = [first.replace(PROMPT, '')];
  while (isUnfinished(taken.join('\n'))) {
    const line = rest[taken.length - 1];
    // Only a here-document may hold what looks like a prompt.
    const isOver = line === undefined || (PROMPT.test(line) && !taken.some((each) => each.includes('<<')));
    if (isOver) return taken.slice(0, 1 + [...rest, ''].findIndex((each) => !SECOND_PROMPT.test(each)));
    taken.push(hasPrompts ? line.replace(SECOND_PROMPT, '') : line);
  }
  return taken;
}

/** Undefined unless the code is a session. */
export function readSession(code: string): SessionCommand[] | undefined {
  if (!isSession(code)) return undefined;
  const lines = code.replace(/\n$/, '').split('\n');
  const promptFrom = (start: number) => {
    const found = lines.findIndex((line, index) => index >= start && PROMPT.test(line));
    return found < 0 ? lines.length : found;
  };
  const commands: SessionCommand[] = [];
  for (let index = promptFrom(0); index < lines.length; ) {
    const taken = takeCommand(lines.slice(index));
    const end = index + taken.length;
    const next = promptFrom(end);
    const after = lines.slice(end, next);
    const length = after.findLastIndex((line) => !NOTE.test(line)) + 1;
    commands.push({
      code: taken.join('\n'),
      typed: lines.slice(index, end),
      output: after.slice(0, length),
      notes: after.slice(length),
      index,
    });
    index = next;
  }
  return commands;
}

/** A block's code as a script: of a session, the commands alone. */
export function scriptOf(code: string): string {
  const commands = readSession(code);
  return commands ? commands.map((command) => `${command.code}\n`).join('') : code;
}

/** A session that shows no output at all only tells the reader what to type. */
export function showsOutput(commands: readonly SessionCommand[]): boolean {
  return commands.some(({ output }) => output.length > 0);
}

/** A comment after a command may be the author's or the command's, so both readings pass. */
export function printsAsWritten({ output, notes }: SessionCommand, actual: string): boolean {
  return [...notes, ''].some((_, count) => matches([...output, ...notes.slice(0, count)].join('\n'), actual));
}

/**
 * The session with these outputs in the place of those that do not match, and all else as it was.
 * Undefined if it would not read back the same, as when a line of output looks like a prompt.
 */
export function withOutputs(code: string, outputs: readonly string[]): string | undefined {
  const commands = readSession(code) ?? [];
  const lines = commands.flatMap((command, index) => {
    const actual = outputs[index] ?? '';
    const output = printsAsWritten(command, actual) ? command.output : tidy(actual).split('\n').slice(0, -1);
    return [...command.typed, ...output, ...command.notes];
  });
  const text = [...code.split('\n').slice(0, commands[0]?.index), ...lines, ''].join('\n');
  const isRight = readSession(text)?.every((command, index) =>
    printsAsWritten(command, outputs[index] ?? ''),
  );
  return isRight && scriptOf(text) === scriptOf(code) ? text : undefined;
}
