import { concatBytes, toText } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import { prepareTerminalRun, toExtraWrites, toHomeWrites } from '../../project/index.ts';
import { OUTPUT_LIMIT_BYTES, type Terminal, type TerminalSize } from '../../sandbox/index.ts';
import type { Reply } from '../protocol.ts';
import { parseFromScreen } from './messages.ts';
import { done, type RunContext, stoppedEarly } from './runs.ts';

/** Runs the block on a pty, in a new session whose prompt stays until `closed`. */
export async function runInTerminal(
  context: RunContext,
  screen: MessagePort,
  closed: AbortSignal,
): Promise<Reply> {
  const { sandbox, project, code, options, reply } = context;
  const { shell } = project;

  let terminal: Terminal | undefined;
  let size: TerminalSize = { cols: 80, rows: 24 };
  const fill = () =>
    Promise.all([
      terminal?.writeFiles(toHomeWrites(project.files)),
      project.extras && terminal?.writeExtras(toExtraWrites(project)),
    ]);
  const awaitingDraw: (() => void)[] = [];
  screen.onmessage = ({ data }) => {
    const message = parseFromScreen(data);
    if (message?.type === 'input') terminal?.write(message.data);
    if (message?.type === 'drawn') awaitingDraw.shift()?.();
    if (message?.type === 'size') {
      size = { cols: message.cols, rows: message.rows };
      terminal?.resize(size);
    }
  };

  const shown: Uint8Array[] = [];
  let roomToKeep = 0;
  const say = (text: string) => reply({ type: 'status', text });
  const session = await sandbox.openTerminal({
    ...size,
    shell,
    mounts: options.mounts,
    onOutput(bytes) {
      if (closed.aborted) return;
      if (roomToKeep > 0) shown.push(bytes.slice());
      roomToKeep -= bytes.length;
      screen.postMessage(bytes);
      return new Promise((resolve) => awaitingDraw.push(resolve));
    },
    onRestart: () => fill().catch((error: unknown) => say(messageOf(error))),
    onNotice: say,
  });
  terminal = session;
  session.resize(size);

  const end = () => {
    terminal = undefined;
    screen.close();
    for (const resolve of awaitingDraw) resolve();
    session.close();
  };
  if (closed.aborted) end();
  else closed.addEventListener('abort', end);

  await fill();
  if (options.signal.aborted) return stoppedEarly(code, shell);
  options.signal.addEventListener('abort', () => terminal?.stop());
  roomToKeep = OUTPUT_LIMIT_BYTES;
  const status = await session.run(prepareTerminalRun(project));
  roomToKeep = 0;
  return done(context, {
    ...status,
    stdout: toText(concatBytes(shown.splice(0))),
    stderr: '',
  });
}
