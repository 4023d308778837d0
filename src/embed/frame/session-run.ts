import { toBytes } from '../../base/bytes.ts';
import type { Chain } from '../../blocks/block.ts';
import { printsAsWritten, type SessionCommand, showsOutput } from '../../blocks/session.ts';
import { type CommandResult, prepareSession } from '../../blocks/session-run.ts';
import type { Reply, Span } from '../protocol.ts';
import { done, REDRAW_MS, type RunContext } from './runs.ts';
import { StyledOutput } from './styled-output.ts';

const PLAIN = '\x1b[0m';
const BOLD = '\x1b[1m';
const DIM = '\x1b[2m';

/** Each command that has started, with what it printed. */
function transcript(
  commands: SessionCommand[],
  results: CommandResult[],
  differing: SessionCommand[],
): Span[] {
  const styled = new StyledOutput();
  for (const [index, command] of commands.slice(0, results.length).entries()) {
    const output = (results[index]?.output ?? '').replace(/[^\n]$/, '$&\n');
    const note = differing.includes(command) ? `${PLAIN}${DIM}(This differs from the page.)\n` : '';
    styled.add('stdout', toBytes(`${PLAIN}${BOLD}${command.typed.join('\n')}${PLAIN}\n${output}${note}`));
  }
  return styled.spans();
}

export async function runSession(
  context: RunContext,
  chain: Chain,
  commands: SessionCommand[],
): Promise<Reply> {
  const { sandbox, shell, options: run, reply } = context;
  const { options, split } = prepareSession(commands, { chain, run, shell });
  const decoder = new TextDecoder();
  let stdout = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  const draw = (differing: SessionCommand[] = []) => {
    clearTimeout(timer);
    timer = undefined;
    reply({ type: 'output', spans: transcript(commands, split(stdout), differing) });
  };
  const result = await sandbox.run({
    ...options,
    onOutput(_stream, bytes) {
      stdout += decoder.decode(bytes, { stream: true });
      timer ??= setTimeout(() => draw(), REDRAW_MS);
    },
  });

  const results = split(stdout);
  const hasEnded = result.outcome === 'exited';
  const started = commands.slice(0, results.length);
  const isChecked = hasEnded && showsOutput(commands);
  const differing = started.filter(
    (each, at) => isChecked && !printsAsWritten(each, results[at]?.output ?? ''),
  );
  draw(differing);

  const summary = done(context, { ...result, stdout: results.map(({ output }) => output).join('') });
  const remarks = [
    differing.length > 0 && 'The output differs from the page',
    hasEnded && started.length < commands.length && 'The shell ended before the last command',
  ].filter(Boolean);
  if (summary.type !== 'done' || remarks.length === 0) return summary;
  return { ...summary, text: [summary.text, ...remarks].join('. '), ok: false, partial: summary.ok };
}
