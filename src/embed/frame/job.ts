import type { DownloadProgress } from '../../base/download.ts';
import { nextAbort } from '../../base/promises.ts';
import { type Chain, lastBlock } from '../../blocks/block.ts';
import { readSession } from '../../blocks/session.ts';
import { parseTimeoutMs } from '../../blocks/settings.ts';
import { toProject } from '../../blocks/to-project.ts';
import { selectShells } from '../../compare/compare-runs.ts';
import { prepareRun } from '../../project/index.ts';
import type { Example, Reply } from '../protocol.ts';
import { compareWithDocumented } from './documented.ts';
import { fetchWatchers, getSandbox, loadMounts } from './machine.ts';
import { amountOf, createProgress } from './progress.ts';
import { type RunContext, runCaptured, runComparison, stoppedEarly } from './runs.ts';
import { runSession } from './session-run.ts';
import { runInTerminal } from './terminal-run.ts';

export interface JobChannel {
  port: MessagePort;
  /** Leads to the screen of a terminal or trace block. */
  screen?: MessagePort;
  pageOrigin: string;
}

/** How many captured runs are under way or waiting. The machine does one at a time. */
let capturedRuns = 0;

async function capture(context: RunContext, chain: Chain, screen?: MessagePort): Promise<Reply> {
  const { code, attributes } = lastBlock(chain);
  const commands = readSession(code);
  capturedRuns++;
  try {
    if (screen) return await (await import('./trace-run.ts')).runTraced(context, screen);
    if ('compare' in attributes) return await runComparison(context);
    const ended = await (commands ? runSession(context, chain, commands) : runCaptured(context));
    return compareWithDocumented(ended, attributes.output);
  } finally {
    capturedRuns--;
  }
}

/** Runs one block, and tells its element how that goes. Throws if it cannot be run. */
export async function runJob(
  { chain, pageUrl }: Example,
  { port, screen, pageOrigin }: JobChannel,
): Promise<void> {
  const { code, attributes } = lastBlock(chain);
  const project = toProject(chain, { pageUrl });
  const timeoutMs = attributes.timeout === undefined ? undefined : parseTimeoutMs(attributes.timeout);

  const stop = new AbortController();
  const close = new AbortController();
  port.onmessage = ({ data }) => {
    if (data === 'stop' || data === 'close') stop.abort();
    if (data === 'close') close.abort();
  };
  const reply = (message: Reply) => port.postMessage(message);

  const showProgress = createProgress((text) => {
    if (!stop.signal.aborted) reply({ type: 'status', text });
  });
  const loaded = await Promise.race([
    nextAbort(stop.signal),
    Promise.all([
      getSandbox((progress) => showProgress('Linux', progress)),
      loadMounts(project.mounts, pageOrigin, (name, progress) => showProgress(`/mnt/${name}`, progress)),
    ]),
  ]);
  if (!loaded) return reply(stoppedEarly(code, project.shell));

  const [sandbox, mounts] = loaded;
  const options = { ...prepareRun(project, mounts), timeoutMs, signal: stop.signal };
  const [shell] = selectShells(sandbox.shells, [project.shell]);
  if (shell?.id !== project.shell) throw new Error('shell names one shell. Use compare for several.');
  const context: RunContext = { sandbox, project, shell, code, options, reply };
  const isTerminal = screen && !('trace' in attributes);
  const usual = capturedRuns > 0 && !isTerminal ? 'Queued behind another example…' : 'Running…';
  let shown = '';
  const showFetch = (progress?: DownloadProgress) => {
    const text = progress ? `Fetching a tool…${amountOf(progress)}` : usual;
    if (text !== shown) reply({ type: 'status', text });
    shown = text;
  };
  showFetch();
  fetchWatchers.add(showFetch);
  const running = isTerminal ? runInTerminal(context, screen, close.signal) : capture(context, chain, screen);
  reply(await running.finally(() => fetchWatchers.delete(showFetch)));
}
